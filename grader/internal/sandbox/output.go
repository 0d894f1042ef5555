package sandbox

import (
	"fmt"
	"os"
	"strings"
	"sync"
	"time"
)

// keep is how much of each end of the output is kept.
const keep = 32 << 10

// An output drains a process's stdout and stderr, so that printing never blocks it for long.
type output struct {
	pipe    *os.File
	flooded func()
	drained chan struct{}

	mu         sync.Mutex
	head, tail []byte
	total      int64 // bytes taken from the pipe
	mark       int64 // bytes printed before the last allow
	allowed    int64
}

func newOutput(pipe *os.File, allowed int64, flooded func()) *output {
	o := &output{pipe: pipe, allowed: allowed, flooded: flooded, drained: make(chan struct{})}
	go func() {
		defer close(o.drained)
		o.drain()
	}()
	return o
}

// add records a chunk. The caller holds mu.
func (o *output) add(chunk []byte) {
	o.total += int64(len(chunk))
	n := min(len(chunk), keep-len(o.head))
	o.head = append(o.head, chunk[:n]...)
	o.tail = append(o.tail, chunk[n:]...)
	if len(o.tail) > 2*keep {
		o.tail = append(o.tail[:0], o.tail[len(o.tail)-keep:]...)
	}
	if o.total-o.mark > o.allowed {
		o.flooded()
	}
}

// allow starts a new count. What is still in the pipe was printed before it.
func (o *output) allow(bytes int64) {
	o.mu.Lock()
	defer o.mu.Unlock()
	o.mark, o.allowed = o.total+o.pending(), bytes
}

func (o *output) String() string {
	o.mu.Lock()
	defer o.mu.Unlock()
	o.catchUp()
	tail := o.tail[max(0, len(o.tail)-keep):]
	gap := ""
	if dropped := o.total - int64(len(o.head)+len(tail)); dropped > 0 {
		gap = fmt.Sprintf("\n[... %d bytes left out ...]\n", dropped)
	}
	return strings.ToValidUTF8(string(o.head)+gap+string(tail), "\uFFFD")
}

// finish reads the last of the output and returns the bytes printed since the last allow. It does
// not wait long for the pipe's end, which an unconfined program's stray child can hold off.
func (o *output) finish() int64 {
	select {
	case <-o.drained:
	case <-time.After(time.Second):
	}
	o.mu.Lock()
	o.catchUp()
	printed := o.total - o.mark
	o.mu.Unlock()
	_ = o.pipe.Close()
	return printed
}
