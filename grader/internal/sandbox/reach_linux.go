package sandbox

import (
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"runtime"
	"slices"

	"golang.org/x/sys/unix"
)

// withinReach calls launch where the spare user can reach the command's paths without a capability,
// which would be unsafe without Landlock. A path may lie below a folder that is closed to the user,
// such as /root. The process then gets a mount namespace in which that folder holds only such paths.
func (u *spareUser) withinReach(command Command, launch func() error) error {
	blocked := map[string]string{} // from a path to the topmost closed folder above it
	for _, given := range append(command.readable(), command.Dir) {
		target, err := realPath(given)
		if err != nil {
			continue
		}
		if !u.may(target, unix.R_OK) {
			return fmt.Errorf("without Landlock, programs run as a user who cannot read %s; "+
				"run chmod -R o+rX on it", target)
		}
		for _, path := range []string{filepath.Clean(given), target} {
			for dir := filepath.Dir(path); dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
				if !u.may(dir, unix.X_OK) {
					blocked[path] = dir
				}
			}
		}
	}
	if len(blocked) == 0 {
		return launch()
	}
	return onSpareThread(func() error {
		if err := expose(blocked); err != nil {
			path := slices.Min(slices.Collect(maps.Keys(blocked)))
			return fmt.Errorf("without Landlock or mounts (%w), programs cannot enter %s to reach %s; keep "+
				"toolchains, XDG_CACHE_HOME and TMPDIR in folders that every user may enter", err, blocked[path], path)
		}
		return launch()
	})
}

// may reports whether the mode of path gives the user that access.
func (u *spareUser) may(path string, access uint32) bool {
	var stat unix.Stat_t
	switch {
	case unix.Stat(path, &stat) != nil:
		return false
	case int(stat.Uid) == u.id:
		access <<= 6
	case int(stat.Gid) == u.id:
		access <<= 3
	}
	return stat.Mode&access != 0
}

// onSpareThread runs work on a thread that ends with it. That is never the main thread, which
// cannot end and which /proc/self describes.
func onSpareThread(work func() error) error {
	result := make(chan error)
	go func() {
		runtime.LockOSThread()
		if unix.Gettid() != unix.Getpid() {
			result <- work()
			return
		}
		defer runtime.UnlockOSThread()
		result <- onSpareThread(work)
	}()
	return <-result
}

// expose moves the calling thread to a mount namespace of its own, covers each closed folder with an
// empty one, and mounts the paths back into it.
func expose(blocked map[string]string) error {
	if err := unix.Unshare(unix.CLONE_NEWNS); err != nil {
		return err
	}
	if err := unix.Mount("", "/", "", unix.MS_REC|unix.MS_PRIVATE, ""); err != nil {
		return err
	}
	defer unix.Umask(unix.Umask(0o022)) // the thread's own, since the unshare
	sources := map[string]*os.File{}
	for path := range blocked {
		source, err := os.OpenFile(path, unix.O_PATH, 0)
		if err != nil {
			return err
		}
		defer closeAll(source)
		sources[path] = source
	}
	for _, dir := range slices.Compact(slices.Sorted(maps.Values(blocked))) {
		if err := unix.Mount("tmpfs", dir, "tmpfs", unix.MS_NOSUID|unix.MS_NODEV, "mode=755"); err != nil {
			return err
		}
	}
	// A folder sorts before its contents, which then need no mount of their own.
	for _, path := range slices.Sorted(maps.Keys(blocked)) {
		if _, err := os.Lstat(path); err != nil {
			if err := bind(sources[path], path); err != nil {
				return err
			}
		}
	}
	return nil
}

func bind(source *os.File, path string) error {
	info, err := source.Stat()
	if err == nil {
		err = os.MkdirAll(filepath.Dir(path), 0o755)
	}
	switch {
	case err != nil:
	case info.IsDir():
		err = os.Mkdir(path, 0o755)
	default:
		err = os.WriteFile(path, nil, 0o644)
	}
	if err != nil {
		return err
	}
	return unix.Mount(fmt.Sprintf("/proc/self/fd/%d", source.Fd()), path, "", unix.MS_BIND|unix.MS_REC, "")
}
