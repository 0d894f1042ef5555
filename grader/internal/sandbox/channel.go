package sandbox

import (
	"bytes"
	"io"
	"os"
	"sync"
	"sync/atomic"
)

// ends are the grader's ends of the pipes to a process. Only output is always there.
type ends struct {
	output   *os.File
	requests io.WriteCloser
	replies  io.ReadCloser
}

// waits counts the calls in which the grader waits for a process. A process with a channel is idle
// only while one and the same wait goes on: otherwise it is the grader that keeps it waiting.
type waits struct{ begun, ended atomic.Int64 }

// A channel is the grader's side of the conversation.
type channel struct {
	requests io.WriteCloser
	waits    *waits

	reading sync.Mutex
	replies io.ReadCloser
}

func (c *channel) Write(data []byte) (int, error) {
	c.waits.begun.Add(1)
	defer c.waits.ended.Add(1)
	return c.requests.Write(data)
}

// Close ends the requests. The pipe may be closed already, by the end of the process.
func (c *channel) Close() error {
	_ = c.requests.Close()
	return nil
}

func (c *channel) Read(data []byte) (int, error) {
	c.waits.begun.Add(1)
	defer c.waits.ended.Add(1)
	c.reading.Lock()
	defer c.reading.Unlock()
	return c.replies.Read(data)
}

// finish closes the pipes of a process that has ended, and keeps its unread replies in memory.
func (c *channel) finish() {
	_ = c.requests.Close()
	c.reading.Lock()
	defer c.reading.Unlock()
	unread := leftIn(c.replies)
	_ = c.replies.Close()
	c.replies = io.NopCloser(bytes.NewReader(unread))
}

// closeAll closes those files that are not nil, where a failure to close would change nothing.
func closeAll(files ...*os.File) {
	for _, file := range files {
		if file != nil {
			_ = file.Close()
		}
	}
}
