//go:build unix

package sandbox

import (
	"io"
	"io/fs"
	"os"
	"syscall"

	"golang.org/x/sys/unix"
)

// channelPaths are where a program finds its requests and replies.
var channelPaths = []string{"/dev/fd/3", "/dev/fd/4"}

// pipes are both sides of the pipes to a process. The last four are nil without a channel.
type pipes struct {
	output, childOutput     *os.File
	requests, childRequests *os.File
	replies, childReplies   *os.File
}

func newPipes(withChannel bool) (p pipes, err error) {
	p.output, p.childOutput, err = os.Pipe()
	if err == nil && withChannel {
		p.childRequests, p.requests, err = blockingPipe()
	}
	if err == nil && withChannel {
		p.replies, p.childReplies, err = blockingPipe()
	}
	if err != nil {
		p.closeChildSide()
		p.closeOurSide()
	}
	return p, err
}

func (p pipes) closeChildSide() { closeAll(p.childOutput, p.childRequests, p.childReplies) }
func (p pipes) closeOurSide()   { closeAll(p.output, p.requests, p.replies) }
func (p pipes) ends() ends      { return ends{p.output, p.requests, p.replies} }

// blockingPipe makes a pipe that bypasses Go's poller, which would slow every round trip.
func blockingPipe() (r, w *os.File, err error) {
	var fds [2]int
	syscall.ForkLock.RLock()
	defer syscall.ForkLock.RUnlock()
	if err := unix.Pipe(fds[:]); err != nil {
		return nil, nil, err
	}
	unix.CloseOnExec(fds[0])
	unix.CloseOnExec(fds[1])
	return os.NewFile(uintptr(fds[0]), "pipe"), os.NewFile(uintptr(fds[1]), "pipe"), nil
}

// unread returns the number of bytes waiting in a pipe, and 0 once it is closed.
func unread(pipe *os.File) (n int) {
	if raw, err := pipe.SyscallConn(); err == nil {
		_ = raw.Control(func(fd uintptr) { n, _ = unix.IoctlGetInt(int(fd), ioctlUnread) })
	}
	return n
}

// leftIn returns what waits in a pipe, without blocking.
func leftIn(pipe io.Reader) []byte {
	data := make([]byte, unread(pipe.(*os.File)))
	n, _ := io.ReadFull(pipe, data)
	return data[:n]
}

// drain reads only while it holds mu, so a byte is always either in the pipe or in total.
func (o *output) drain() {
	raw, err := o.pipe.SyscallConn()
	if err != nil {
		return
	}
	buffer := make([]byte, keep)
	for more := true; more && err == nil; {
		err = raw.Read(func(fd uintptr) bool {
			o.mu.Lock()
			defer o.mu.Unlock()
			n, err := unix.Read(int(fd), buffer)
			if n > 0 {
				o.add(buffer[:n])
			}
			more = n > 0 || err == unix.EAGAIN || err == unix.EINTR
			return err != unix.EAGAIN
		})
	}
}

func (o *output) pending() int64 { return int64(unread(o.pipe)) }

// catchUp takes in what is already printed. The caller holds mu.
func (o *output) catchUp() {
	buffer := make([]byte, unread(o.pipe))
	raw, err := o.pipe.SyscallConn()
	if err != nil || len(buffer) == 0 {
		return
	}
	_ = raw.Control(func(fd uintptr) {
		if n, _ := unix.Read(int(fd), buffer); n > 0 {
			o.add(buffer[:n])
		}
	})
}

func ownedByUs(info fs.FileInfo) bool {
	return int(info.Sys().(*syscall.Stat_t).Uid) == os.Geteuid()
}

// exitOf translates what wait returned.
func exitOf(state *os.ProcessState) Exit {
	if state == nil {
		return Exit{Code: -1}
	}
	exit := Exit{Code: state.ExitCode(), CPU: state.UserTime() + state.SystemTime()}
	if status := state.Sys().(syscall.WaitStatus); status.Signaled() {
		if exit.Signal = unix.SignalName(status.Signal()); exit.Signal == "" {
			exit.Signal = status.Signal().String()
		}
	}
	return exit
}
