package main

import (
	"maps"
	"os"
	"strings"
	"syscall"
	"unsafe"

	"golang.org/x/sys/unix"
)

func init() { maps.Copy(probes, guards) }

func errorOf[T any](_ T, err error) error { return err }

func connect(family int, address unix.Sockaddr) error {
	fd, err := unix.Socket(family, unix.SOCK_STREAM, 0)
	if err != nil {
		return err
	}
	return unix.Connect(fd, address)
}

func spawn(attr *syscall.SysProcAttr, args ...string) (int, error) {
	return syscall.ForkExec(os.Args[0], append(os.Args[:1:1], args...), &syscall.ProcAttr{Sys: attr})
}

var guards = map[string]func(string) error{
	"nothing":       func(string) error { return nil },
	"read":          func(path string) error { return errorOf(os.ReadFile(path)) },
	"list":          func(path string) error { return errorOf(os.ReadDir(path)) },
	"write":         func(path string) error { return errorOf(os.OpenFile(path, os.O_WRONLY, 0)) },
	"create":        func(path string) error { return os.WriteFile(path+".new", nil, 0o600) },
	"remove":        os.Remove,
	"rename":        func(path string) error { return os.Rename(path, "taken") },
	"link":          func(path string) error { return os.Link(path, "link") },
	"symlink":       func(path string) error { return os.Symlink(path, "link") },
	"fifo":          func(string) error { return unix.Mkfifo("fifo", 0o600) },
	"truncate":      func(path string) error { return os.Truncate(path, 0) },
	"open-truncate": func(path string) error { return errorOf(unix.Open(path, unix.O_RDONLY|unix.O_TRUNC, 0)) },
	"chmod":         func(path string) error { return os.Chmod(path, 0o644) },
	"chown":         func(path string) error { return os.Chown(path, os.Getuid(), -1) },
	"utimes":        func(path string) error { return unix.UtimesNano(path, nil) },
	"fchmod": func(path string) error {
		file, err := os.Open(path)
		if err != nil {
			return err
		}
		return file.Chmod(0o644)
	},
	"tcp": func(port string) error {
		return connect(unix.AF_INET, &unix.SockaddrInet4{Addr: [4]byte{127, 0, 0, 1}, Port: number(port)})
	},
	"udp":      func(string) error { return errorOf(unix.Socket(unix.AF_INET, unix.SOCK_DGRAM, 0)) },
	"unix":     func(name string) error { return connect(unix.AF_UNIX, &unix.SockaddrUnix{Name: name}) },
	"kill":     func(pid string) error { return unix.Kill(number(pid), unix.SIGCONT) },
	"tgkill":   func(pid string) error { return unix.Tgkill(number(pid), number(pid), unix.SIGCONT) },
	"sigio":    func(pid string) error { return errorOf(unix.FcntlInt(1, unix.F_SETOWN, number(pid))) },
	"ptrace":   func(pid string) error { return unix.PtraceSeize(number(pid)) },
	"prlimit":  func(pid string) error { return unix.Prlimit(number(pid), unix.RLIMIT_CORE, &unix.Rlimit{}, nil) },
	"priority": func(pid string) error { return unix.Setpriority(unix.PRIO_PROCESS, number(pid), 19) },
	"environ":  func(pid string) error { return errorOf(os.ReadFile("/proc/" + pid + "/environ")) },
	"cmdline":  func(pid string) error { return errorOf(os.ReadFile("/proc/" + pid + "/cmdline")) },
	"fork":     func(string) error { return errorOf(spawn(nil, "nothing", "")) },
	"setsid":   func(string) error { return errorOf(spawn(&syscall.SysProcAttr{Setsid: true}, "nothing", "")) },
	"setpgid":  func(string) error { return errorOf(spawn(&syscall.SysProcAttr{Setpgid: true}, "nothing", "")) },
	"memfd":    func(string) error { return errorOf(unix.MemfdCreate("probe", 0)) },
	"shared-memory": func(string) error {
		return errorOf(unix.Mmap(-1, 0, 4096, unix.PROT_READ, unix.MAP_SHARED|unix.MAP_ANONYMOUS))
	},
	"sysv": func(string) error {
		id, err := unix.SysvShmGet(unix.IPC_PRIVATE, 4096, 0o600)
		if err != nil {
			return err
		}
		return errorOf(unix.SysvShmCtl(id, unix.IPC_RMID, nil))
	},
	"grow-pipe": func(string) error { return errorOf(unix.FcntlInt(1, unix.F_SETPIPE_SZ, 128<<10)) },
	"hide":      func(string) error { return unix.Prctl(unix.PR_SET_DUMPABLE, 0, 0, 0, 0) },
	"reserve": func(string) error {
		file, _ := os.Create("reserved")
		return unix.Fallocate(int(file.Fd()), unix.FALLOC_FL_KEEP_SIZE, 0, 4096)
	},
	"descriptor": func(fd string) error { return errorOf(unix.FcntlInt(uintptr(number(fd)), unix.F_GETFD, 0)) },
	"environment": func(string) error {
		return errorOf(os.Stdout.WriteString(strings.Join(os.Environ(), ",")))
	},
	"segv": func(string) error {
		var defaultAction [4]uint64
		unix.RawSyscall6(unix.SYS_RT_SIGACTION, uintptr(unix.SIGSEGV), uintptr(unsafe.Pointer(&defaultAction)), 0, 8, 0, 0)
		return unix.Tgkill(os.Getpid(), unix.Gettid(), unix.SIGSEGV)
	},
	"suicide": func(string) error { return unix.Kill(os.Getpid(), unix.SIGKILL) },
}
