package cli

import (
	"fmt"
	"os"
	"sync"

	"golang.org/x/term"
)

// progress keeps one line of status on a terminal's stderr, and is silent in a pipe.
type progress struct {
	mutex    sync.Mutex
	terminal bool
}

func newProgress() *progress { return &progress{terminal: term.IsTerminal(int(os.Stderr.Fd()))} }

func (p *progress) say(text string) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	if p.terminal {
		fmt.Fprintf(os.Stderr, "\r\x1b[K%.78s", text)
	}
}

func (p *progress) clear() { p.say("") }
