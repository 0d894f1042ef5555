package sandbox

import (
	"crypto/rand"
	"io"
	"io/fs"
	"os"

	"golang.org/x/sys/windows"
)

// A namedPipe is the grader's end of a pipe that the program opens by name. Reads and writes wait
// until it has.
type namedPipe struct {
	name      string
	file      *os.File
	connected chan struct{}
}

func newNamedPipe() (*namedPipe, error) {
	const buffer = 256 << 10
	name := `\\.\pipe\algograde-` + rand.Text()
	handle, err := windows.CreateNamedPipe(windows.StringToUTF16Ptr(name),
		windows.PIPE_ACCESS_DUPLEX|windows.FILE_FLAG_FIRST_PIPE_INSTANCE,
		windows.PIPE_TYPE_BYTE|windows.PIPE_REJECT_REMOTE_CLIENTS, 1, buffer, buffer, 0, nil)
	if err != nil {
		return nil, err
	}
	p := &namedPipe{name: name, file: os.NewFile(uintptr(handle), name), connected: make(chan struct{})}
	go func() {
		// An error means that the program came first, or shows again in the next read or write.
		_ = windows.ConnectNamedPipe(handle, nil)
		close(p.connected)
	}()
	return p, nil
}

func (p *namedPipe) Read(data []byte) (int, error) {
	<-p.connected
	return p.file.Read(data)
}

func (p *namedPipe) Write(data []byte) (int, error) {
	<-p.connected
	return p.file.Write(data)
}

// Close takes effect once the other end has been opened, so that the program finds an empty pipe
// and not a missing one.
func (p *namedPipe) Close() error {
	go func() {
		<-p.connected
		closeAll(p.file)
	}()
	return nil
}

// hangUp opens and closes the other end, if the program never did.
func (p *namedPipe) hangUp() {
	if other, err := os.OpenFile(p.name, os.O_RDWR, 0); err == nil {
		closeAll(other)
	}
}

// leftIn returns what waits in a pipe whose writers have ended.
func leftIn(pipe io.Reader) []byte {
	data, _ := io.ReadAll(pipe)
	return data
}

func (o *output) drain() {
	buffer := make([]byte, keep)
	for {
		n, err := o.pipe.Read(buffer)
		o.mu.Lock()
		o.add(buffer[:n])
		o.mu.Unlock()
		if err != nil {
			return
		}
	}
}

// A pipe cannot be looked into while drain blocks on it, so counts may lag by its 4 KiB buffer.
func (*output) pending() int64 { return 0 }
func (*output) catchUp()       {}

// ownedByUs holds for all of the temporary folder, since each user has their own.
func ownedByUs(fs.FileInfo) bool { return true }
