package sandbox

import (
	"bytes"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"sync"
	"syscall"

	"golang.org/x/sys/unix"
)

// A child is a started process. It leads a process group that seccomp lets nothing leave.
type child struct {
	process    *os.Process
	pid        int
	spawn      bool
	dir        string
	user       *spareUser // may be nil
	tether     [4]*os.File
	afterwards func() // runs once the group is dead; may be nil

	oomKills int64 // the machine's count at the start
	// inherited is the grader's own peak memory, which the kernel credits to the child as well.
	inherited int64

	// mu is held for reading while pid is in use. After reaping it may name another process.
	mu     sync.RWMutex
	reaped bool
}

// newChild always returns a child, so that it can be reaped.
func newChild(process *os.Process, command Command) (*child, error) {
	c := &child{process: process, pid: process.Pid, spawn: command.Spawn, dir: command.Dir}
	c.oomKills = oomKills()
	c.inherited = field(readProc("/proc/self/status"), "VmHWM:") << 10
	// Where this is refused, the kernel still tends to choose the largest process.
	_ = os.WriteFile(procPath(c.pid, "oom_score_adj"), []byte("1000"), 0)
	return c, c.tie()
}

// tie makes the kernel kill the group when the grader dies, however it dies. The grader alone holds
// a pipe whose read end is set to send SIGKILL to the group when the write end closes. A parent-death
// signal would not reach a compiler's children.
//
// The read end must close last, and kernels differ on the order in which they close a dead process's
// files. So there are two pipes, one with its read end on each side of its write end.
func (c *child) tie() (err error) {
	for i := 0; i < len(c.tether); i += 2 {
		if c.tether[i], c.tether[i+1], err = blockingPipe(); err != nil {
			return err
		}
		// Once the write end has moved above the read end in one pipe, the reverse holds in the other.
		moved, other := i+1, i
		if i > 0 {
			moved, other = i, i+1
		}
		fd, err := unix.FcntlInt(c.tether[moved].Fd(), unix.F_DUPFD_CLOEXEC, int(c.tether[other].Fd()))
		if err != nil {
			return err
		}
		closeAll(c.tether[moved])
		c.tether[moved] = os.NewFile(uintptr(fd), "tether")
		for _, setting := range [][2]int{{unix.F_SETOWN, -c.pid}, {unix.F_SETSIG, int(unix.SIGKILL)}, {unix.F_SETFL, unix.O_ASYNC}} {
			if _, err := unix.FcntlInt(c.tether[i].Fd(), setting[0], setting[1]); err != nil {
				return err
			}
		}
	}
	return nil
}

func (c *child) kill() {
	c.mu.RLock()
	defer c.mu.RUnlock()
	if !c.reaped {
		_ = unix.Kill(-c.pid, unix.SIGKILL) // fails only if all are dead
	}
}

// awaitEnd waits for the leader to end, and leaves it unreaped so that its pid stays ours.
func (c *child) awaitEnd() {
	var info unix.Siginfo
	for unix.Waitid(unix.P_PID, c.pid, &info, unix.WEXITED|unix.WNOWAIT, nil) == unix.EINTR {
		continue
	}
}

// reap kills the rest of the group and collects the exit. peak is the most memory seen so far.
func (c *child) reap(peak int64) Exit {
	c.kill()
	c.awaitGroup()
	c.mu.Lock()
	c.reaped = true
	c.mu.Unlock()
	state, _ := c.process.Wait() // a nil state becomes code -1
	closeAll(c.tether[:]...)
	if c.afterwards != nil {
		c.afterwards()
	}
	exit := exitOf(state)
	exit.PeakMemory = peak
	if state != nil {
		const slack = 8 << 20 // the kernel's counts are approximate

		exact := int64(state.SysUsage().(*syscall.Rusage).Maxrss) << 10 //nolint:unconvert // 32 bits on some machines
		if c.inherited > 0 && exact > c.inherited+slack {
			exit.PeakMemory = max(peak, exact)
		}
	}
	if c.outOfMemory(exit) {
		exit.Limit = LimitMemory
	}
	return exit
}

// outOfMemory reports whether the kernel's OOM killer ended the process, or a child that it needed.
// The count of kills is the whole machine's, so a build must also have been large to be blamed.
func (c *child) outOfMemory(exit Exit) bool {
	suspect := exit.Signal == "SIGKILL" || c.spawn && exit.Code != 0 && exit.PeakMemory > 64<<20
	return suspect && oomKills() > c.oomKills
}

func oomKills() int64 { return field(readProc("/proc/vmstat"), "oom_kill ") }

// markExecutables does for a linker what it may not do itself: chmod is denied, because Landlock
// cannot keep it inside a folder.
func markExecutables(dir string) {
	_ = filepath.WalkDir(dir, func(path string, entry fs.DirEntry, err error) error {
		if err != nil || !entry.Type().IsRegular() {
			return nil
		}
		file, err := os.OpenFile(path, os.O_RDONLY|unix.O_NOFOLLOW|unix.O_NONBLOCK, 0)
		if err != nil {
			return nil
		}
		defer closeAll(file)
		var magic [4]byte
		_, _ = io.ReadFull(file, magic[:])
		if info, err := file.Stat(); err == nil && bytes.Equal(magic[:], []byte("\x7fELF")) {
			mode := info.Mode().Perm()
			_ = file.Chmod(mode | mode&0o444>>2) // a failure shows when the file is run
		}
		return nil
	})
}
