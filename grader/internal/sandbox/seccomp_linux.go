package sandbox

import (
	"runtime"
	"syscall"

	"github.com/elastic/go-seccomp-bpf/arch"
	"golang.org/x/sys/unix"
)

// harmlessCalls touch only the caller, or files that Landlock guards. A name that this architecture
// lacks is passed over. Left out on purpose: sockets; changes to a file's mode, owner, times or
// attributes; links; file locks; memory that is not resident in the process (memfd, System V, message
// queues, splice); io_uring; namespaces; leaving the process group; and all that acts on another process.
const harmlessCalls = `
	read write futex readv writev pread64 pwrite64 preadv pwritev lseek close dup dup2 dup3 pipe pipe2
	stat lstat fstat newfstatat fstatat statx statfs fstatfs access faccessat faccessat2
	readlink readlinkat getdents getdents64 getcwd chdir fchdir umask
	creat mkdir mkdirat rmdir unlink unlinkat rename renameat renameat2 ftruncate fsync fdatasync fadvise64
	brk munmap mremap mprotect madvise msync mincore membarrier
	poll ppoll select pselect6 epoll_create epoll_create1 epoll_ctl epoll_wait epoll_pwait epoll_pwait2
	eventfd eventfd2 nanosleep clock_nanosleep pause sched_yield restart_syscall
	clock_gettime clock_getres gettimeofday time times alarm getitimer setitimer
	rt_sigaction rt_sigprocmask rt_sigreturn rt_sigpending rt_sigsuspend rt_sigtimedwait sigaltstack
	getpid getppid gettid getpgrp getuid geteuid getgid getegid getresuid getresgid getgroups
	getrlimit setrlimit getrusage getpriority getcpu getrandom uname sysinfo
	sched_getaffinity sched_getparam sched_getscheduler sched_get_priority_max sched_get_priority_min
	arch_prctl set_tid_address set_robust_list rseq execve wait4 waitid exit exit_group`

// unknownCalls are refused as if the kernel lacked them, so that libraries fall back on older calls
// whose arguments a filter can read. So is every call newer than these.
const unknownCalls = "clone3 openat2 close_range copy_file_range sendfile splice pidfd_open"

const (
	allow   = unix.SECCOMP_RET_ALLOW
	deny    = unix.SECCOMP_RET_ERRNO | uint32(unix.EPERM)
	unknown = unix.SECCOMP_RET_ERRNO | uint32(unix.ENOSYS)
	// lastOldCall is clone3. From there on, every architecture numbers its calls alike.
	lastOldCall = 435
)

// seccompSupported reports whether the rules below fit this architecture's order of arguments and bytes.
func seccompSupported() bool { return runtime.GOARCH == "amd64" || runtime.GOARCH == "arm64" }

// seccompFilter builds the filter for the process pid. Whatever it does not name fails with an errno.
// scoped says that Landlock keeps signals inside the sandbox.
func seccompFilter(pid int, spawn, scoped bool) []syscall.SockFilter {
	table := arch.X86_64
	if runtime.GOARCH == "arm64" {
		table = arch.AARCH64
	}
	f := newFilter(uint32(table.ID), table.SyscallNames)
	f.when(harmlessCalls, answer(allow))
	f.when(unknownCalls, answer(unknown))

	// Before version 3, Landlock lets a file that is opened for reading be truncated.
	const mode = unix.O_ACCMODE | unix.O_TRUNC
	f.when("open", oneOf(1, mode, deny, allow, unix.O_TRUNC, mode))
	f.when("openat", oneOf(2, mode, deny, allow, unix.O_TRUNC, mode))
	// Shared anonymous memory stays allocated when it is no longer resident in the process.
	const sharedAnonymous = unix.MAP_SHARED | unix.MAP_ANONYMOUS
	f.when("mmap", oneOf(3, sharedAnonymous, deny, allow, sharedAnonymous))
	// Other modes take disk space without adding to a file's size.
	f.when("fallocate", only(1, 0))
	// A connected pair reaches nothing else. Some runtimes need one to set up their file classes.
	f.when("socketpair", oneOf(1, 0xf, allow, deny, unix.SOCK_STREAM))
	f.when("fcntl", only(1, unix.F_DUPFD, unix.F_DUPFD_CLOEXEC, unix.F_GETFD, unix.F_SETFD, unix.F_GETFL, unix.F_SETFL))
	const fionbio, fionclex, fioclex = 0x5421, 0x5450, 0x5451
	notTerminal := unix.SECCOMP_RET_ERRNO | uint32(unix.ENOTTY)
	f.when("ioctl", oneOf(1, allBits, allow, notTerminal, ioctlUnread, fionbio, fionclex, fioclex))
	f.when("prctl", only(0, unix.PR_SET_NAME, unix.PR_GET_NAME, unix.PR_SET_VMA))
	f.when("prlimit64", only(0, 0, uint32(pid)))

	if spawn && scoped {
		f.when("kill tkill tgkill", answer(allow))
	} else {
		f.when("kill", only(0, 0, uint32(pid), uint32(-pid)))
		f.when("tkill tgkill", only(0, uint32(pid)))
	}

	const escapes = unix.CLONE_NEWNS | unix.CLONE_NEWCGROUP | unix.CLONE_NEWUTS | unix.CLONE_NEWIPC |
		unix.CLONE_NEWUSER | unix.CLONE_NEWPID | unix.CLONE_NEWNET | unix.CLONE_PARENT
	const thread = unix.CLONE_THREAD | unix.CLONE_FILES
	if spawn {
		f.when("fork vfork flock", answer(allow))
		f.when("clone", oneOf(0, escapes, allow, deny, 0))
	} else {
		f.when("clone", oneOf(0, escapes|thread, allow, deny, thread))
	}
	return f.finish()
}
