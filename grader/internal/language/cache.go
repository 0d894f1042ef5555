package language

import (
	"context"
	"crypto/sha256"
	"fmt"
	"os"
	"path/filepath"
	"time"

	"github.com/gofrs/flock"
)

// CacheVariable names the environment variable that moves the cache.
const CacheVariable = "ALGOGRADE_CACHE"

// Cached returns the folder that holds what fill makes, and calls fill only if
// no process has done so for this name and key. The key must cover everything
// that the content depends on. Fill writes to a temporary folder, which appears
// whole or not at all. No student's code may ever take part in it.
func Cached(ctx context.Context, name, key string, fill func(dir string) error) (string, error) {
	root, err := cacheRoot()
	if err != nil {
		return "", fmt.Errorf("no folder for the cache: %w; set %s to a writable folder", err, CacheVariable)
	}
	sum := sha256.Sum256([]byte(key))
	dir := filepath.Join(root, fmt.Sprintf("%s-%x", name, sum[:8]))
	if _, err := os.Stat(dir); err == nil {
		return dir, nil
	}
	lock := flock.New(dir + ".lock")
	if _, err := lock.TryLockContext(ctx, 50*time.Millisecond); err != nil {
		return "", fmt.Errorf("cannot lock the cache: %w; set %s to a writable folder", err, CacheVariable)
	}
	defer func() { _ = lock.Unlock() }()
	if _, err := os.Stat(dir); err == nil {
		return dir, nil
	}
	partial := dir + ".partial"
	if err := os.RemoveAll(partial); err != nil {
		return "", err
	}
	if err := os.Mkdir(partial, 0o755); err != nil {
		return "", err
	}
	if err := fill(partial); err != nil {
		_ = os.RemoveAll(partial)
		return "", err
	}
	return dir, os.Rename(partial, dir)
}

// cacheRoot falls back to the temporary folder for a user without a home.
func cacheRoot() (string, error) {
	if dir := os.Getenv(CacheVariable); dir != "" {
		if err := os.MkdirAll(dir, 0o755); err != nil {
			return "", err
		}
		return filepath.Abs(dir)
	}
	if base, err := os.UserCacheDir(); err == nil {
		if dir := filepath.Join(base, "algograde"); os.MkdirAll(dir, 0o755) == nil {
			return dir, nil
		}
	}
	dir := filepath.Join(os.TempDir(), fmt.Sprintf("algograde-cache-%d", os.Getuid()))
	if err := os.MkdirAll(dir, 0o755); err != nil {
		return "", err
	}
	// Only its owner can change a folder's mode, so nobody else planted this one.
	return dir, os.Chmod(dir, 0o755)
}
