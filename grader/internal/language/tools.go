package language

import (
	"os"
	"path/filepath"
	"runtime"
	"sync"
	"time"

	"example.com/algograde/grader/internal/sandbox"
)

// BuildLimits hold for each run of a tool on a student's source.
var BuildLimits = sandbox.Limits{CPU: 20 * time.Second, Idle: 20 * time.Second, Memory: 1 << 30, Output: 1 << 20, Disk: 256 << 20}

// SteadyMalloc is an environment entry under which glibc's malloc asks for huge
// pages and keeps what is freed. On a virtual machine, page faults can otherwise
// outweigh a solution's own work, and only at the larger sizes.
const SteadyMalloc = "GLIBC_TUNABLES=glibc.malloc.hugetlb=1:glibc.malloc.arena_max=1:" +
	"glibc.malloc.mmap_threshold=33554432:glibc.malloc.trim_threshold=134217728"

// Environment adds to the entries what Windows needs to start any program.
func Environment(entries ...string) []string { return Inherit(entries, "SystemRoot") }

// Inherit adds to the entries those of the grader's own variables that are named and set.
func Inherit(entries []string, names ...string) []string {
	for _, name := range names {
		if setting := os.Getenv(name); setting != "" {
			entries = append(entries, name+"="+setting)
		}
	}
	return entries
}

// Executable adds the suffix that this system's programs have.
func Executable(name string) string {
	if runtime.GOOS == "windows" {
		return name + ".exe"
	}
	return name
}

// WriteFiles makes the files, whose slash-separated names are trusted, under
// dir. A spare uid can read them, whatever the umask.
func WriteFiles(dir string, files map[string]string) error {
	for name, text := range files {
		path := filepath.Join(dir, filepath.FromSlash(name))
		if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
			return err
		}
		if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
			return err
		}
		if err := os.Chmod(path, 0o644); err != nil {
			return err
		}
	}
	return nil
}

// shimPatience is how long a shim's answer is trusted, as its choice can change.
const shimPatience = 5 * time.Second

// Shims remembers which installation lies behind each version manager's shim,
// since asking one starts a process. The zero value is ready for concurrent use.
type Shims struct{ answers sync.Map }

type shimAnswer struct {
	home  string
	asked time.Time
}

// Home returns what ask says about the command, or what it said a moment ago.
func (s *Shims) Home(command string, ask func() (string, error)) (string, error) {
	if known, ok := s.answers.Load(command); ok && time.Since(known.(shimAnswer).asked) < shimPatience {
		return known.(shimAnswer).home, nil
	}
	home, err := ask()
	if err == nil {
		s.answers.Store(command, shimAnswer{home, time.Now()})
	}
	return home, err
}
