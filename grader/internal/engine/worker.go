package engine

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"sync"
	"time"

	"example.com/algograde/grader/internal/result"
)

// WorkerCommand is the hidden command under which the binary calls Serve.
const WorkerCommand = "worker"

// message is one line from a worker: progress, and at last a result or an error.
type message struct {
	Progress string         `json:",omitempty"`
	Result   *result.Result `json:",omitempty"`
	Error    string         `json:",omitempty"`
}

// RunWorker is Run in a fresh copy of this program, so it can be called many
// times and at once. A worker that dies gives a *Failure. None outlives the
// context or this process.
func RunWorker(ctx context.Context, job Job, progress func(string)) (result.Result, error) {
	self, err := os.Executable()
	if err != nil {
		return result.Result{}, &Failure{err}
	}
	worker := exec.CommandContext(ctx, self, WorkerCommand)
	var complaints bytes.Buffer
	worker.Stderr = &complaints
	stdin, inErr := worker.StdinPipe()
	stdout, outErr := worker.StdoutPipe()
	if err := errors.Join(inErr, outErr); err != nil {
		return result.Result{}, &Failure{err}
	}
	worker.Cancel, worker.WaitDelay = stdin.Close, 5*time.Second
	if err := worker.Start(); err != nil {
		return result.Result{}, &Failure{err}
	}
	_ = json.NewEncoder(stdin).Encode(job) // a worker that did not get it gives no result
	last := listen(stdout, progress)
	_ = worker.Wait() // what it said decides
	switch {
	case ctx.Err() != nil:
		return result.Result{}, ctx.Err()
	case last.Result != nil:
		return *last.Result, nil
	case last.Error != "":
		return result.Result{}, errors.New(last.Error)
	}
	return result.Result{}, &Failure{fmt.Errorf("the grading process ended without a result (%s); run it again. %.2000s", worker.ProcessState, complaints.String())}
}

func listen(stdout io.Reader, progress func(string)) message {
	for decoder := json.NewDecoder(stdout); ; {
		var m message
		if decoder.Decode(&m) != nil || m.Progress == "" {
			return m
		}
		if progress != nil {
			progress(m.Progress)
		}
	}
}

// Serve is the worker's side. It gives up as soon as its input ends, which is
// how it learns that its parent has cancelled it or died.
func Serve(ctx context.Context, in io.Reader, out io.Writer) error {
	var job Job
	if err := json.NewDecoder(in).Decode(&job); err != nil {
		return err
	}
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	go func() {
		_, _ = io.Copy(io.Discard, in)
		cancel()
	}()
	encoder := json.NewEncoder(out)
	encoder.SetEscapeHTML(false)
	var speaking sync.Mutex
	r, err := Run(ctx, job, func(text string) {
		speaking.Lock()
		defer speaking.Unlock()
		_ = encoder.Encode(message{Progress: text})
	})
	switch {
	case ctx.Err() != nil:
		return ctx.Err()
	case err != nil:
		return encoder.Encode(message{Error: err.Error()})
	}
	return encoder.Encode(message{Result: &r})
}
