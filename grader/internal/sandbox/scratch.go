package sandbox

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"syscall"
	"time"

	"github.com/gofrs/flock"
)

const (
	homePrefix = "algograde-box-"
	lockName   = "lock"
	// blockSize is the least that a file or folder counts for, so that empty ones are not free.
	blockSize = 4096
)

// A home is the folder that holds the scratch folders of one Box. Its lock is held for as long as
// the Box lives, so a home that can be locked was left by a grader that died.
type home struct {
	path string
	lock *flock.Flock
}

func newHome() (*home, error) {
	const remedy = "set TMPDIR to a folder that you can write to"
	temp, err := realPath(os.TempDir())
	if err != nil {
		return nil, fmt.Errorf("sandbox: no temporary folder: %w; %s", err, remedy)
	}
	sweep(temp)
	path, err := os.MkdirTemp(temp, homePrefix)
	if err != nil {
		return nil, fmt.Errorf("sandbox: cannot make a scratch folder: %w; %s", err, remedy)
	}
	h := &home{path: path, lock: flock.New(filepath.Join(path, lockName))}
	if err := h.lock.Lock(); err != nil {
		return nil, errors.Join(fmt.Errorf("sandbox: cannot lock %s: %w", path, err), h.remove())
	}
	return h, nil
}

func (h *home) scratch() (string, error) {
	path, err := os.MkdirTemp(h.path, "")
	if err != nil {
		return "", fmt.Errorf("sandbox: cannot make a scratch folder: %w", err)
	}
	return path, nil
}

// remove deletes the scratch folders under the lock, and then the rest.
func (h *home) remove() error {
	entries, err := os.ReadDir(h.path)
	for _, entry := range entries {
		if entry.Name() != lockName {
			err = errors.Join(err, removeTree(filepath.Join(h.path, entry.Name())))
		}
	}
	return errors.Join(err, h.lock.Close(), os.RemoveAll(h.path))
}

// sweep removes this user's abandoned homes. What it cannot remove waits for the next sweep.
func sweep(temp string) {
	folder, err := os.Open(temp)
	if err != nil {
		return
	}
	names, _ := folder.Readdirnames(0)
	_ = folder.Close()
	for _, name := range names {
		if matched, _ := filepath.Match(homePrefix+"*", name); !matched {
			continue
		}
		path := filepath.Join(temp, name)
		info, err := os.Lstat(path)
		if err != nil || !info.IsDir() || !ownedByUs(info) {
			continue
		}
		// A new home is unlocked for a moment, but it gets no scratch folder until it is locked.
		if entries, _ := os.ReadDir(path); len(entries) < 2 && time.Since(info.ModTime()) < time.Hour {
			continue
		}
		left := home{path: path, lock: flock.New(filepath.Join(path, lockName))}
		if locked, _ := left.lock.TryLock(); locked {
			_ = left.remove()
		}
	}
}

// removeTree also removes folders that were made without permissions for their owner.
func removeTree(path string) error {
	if os.RemoveAll(path) == nil {
		return nil
	}
	diskUse(path, 1<<62)
	return os.RemoveAll(path)
}

// diskUse adds up the sizes under dir, and stops once they pass most. So that nothing can be
// hidden from it, it opens up closed folders, and takes a path too long to follow as over most.
func diskUse(dir string, most int64) int64 {
	var total int64
	_ = filepath.WalkDir(dir, func(path string, entry fs.DirEntry, err error) error {
		var info fs.FileInfo
		if err == nil {
			info, err = entry.Info()
		}
		switch {
		case errors.Is(err, syscall.ENAMETOOLONG):
			total = most + 1
		case err == nil:
			total += max(info.Size(), blockSize)
			if info.IsDir() && info.Mode().Perm()&0o700 != 0o700 {
				_ = os.Chmod(path, info.Mode().Perm()|0o700)
			}
		}
		if total > most {
			return fs.SkipAll
		}
		return nil
	})
	return total
}
