package sandbox

import (
	"errors"
	"io/fs"
	"math/rand/v2"
	"os"
	"os/user"
	"path/filepath"
	"strconv"
	"strings"
	"sync"
	"syscall"

	"golang.org/x/sys/unix"
)

// Spare ids lie in a range that neither distributions nor systemd hand out, and that a container
// with 65,536 ids still has.
const (
	firstSpareID = 60600
	spareIDs     = 580
)

// A spareUser is a uid, with the same number as its gid, that only one Box uses at a time.
type spareUser struct {
	id    int
	home  string
	claim *os.File

	mu   sync.Mutex
	lent map[string]*loan
}

// A loan is a folder that belongs to the spare user while processes work in it.
type loan struct{ processes, uid, gid int }

// claimSpareUser returns nil if no id can be had. The claim is a name in the abstract socket
// namespace: all graders see it whatever their TMPDIR, and it goes when its holder dies.
func claimSpareUser(home string) *spareUser {
	fd, err := unix.Socket(unix.AF_UNIX, unix.SOCK_STREAM|unix.SOCK_CLOEXEC, 0)
	if err != nil {
		return nil
	}
	claim := os.NewFile(uintptr(fd), "uid claim")
	for _, offset := range rand.Perm(spareIDs) {
		id := firstSpareID + offset
		if _, err := user.LookupId(strconv.Itoa(id)); err == nil {
			continue
		}
		if unix.Bind(fd, &unix.SockaddrUnix{Name: "@algograde-uid-" + strconv.Itoa(id)}) != nil {
			continue
		}
		if os.Chown(home, -1, id) != nil || os.Chmod(home, 0o710) != nil {
			break
		}
		return &spareUser{id: id, home: home, claim: claim, lent: map[string]*loan{}}
	}
	closeAll(claim)
	return nil
}

func (u *spareUser) release() error { return u.claim.Close() }

// newPipes makes pipes that belong to the user, since opening one again by its path takes permission.
func (u *spareUser) newPipes(withChannel bool) (pipes, error) {
	made, err := newPipes(withChannel)
	for _, pipe := range []*os.File{made.childOutput, made.childRequests, made.childReplies} {
		if err == nil && pipe != nil {
			err = pipe.Chown(u.id, u.id)
		}
	}
	if !errors.Is(err, unix.EPERM) {
		return made, err
	}
	// gVisor lets no pipe change hands, so there the user has to make them.
	made.closeChildSide()
	made.closeOurSide()
	err = onSpareThread(func() (err error) {
		const same = ^uintptr(0)
		if _, _, errno := unix.RawSyscall(unix.SYS_SETRESUID, same, uintptr(u.id), same); errno != 0 {
			return errno
		}
		made, err = newPipes(withChannel)
		return err
	})
	return made, err
}

// admit gives the user the files that the command needs, and returns the function that takes Dir back.
func (u *spareUser) admit(command Command) (giveBack func(), err error) {
	u.mu.Lock()
	defer u.mu.Unlock()
	for _, path := range command.readable() {
		if path, err := realPath(path); err == nil && strings.HasPrefix(path, u.home+"/") {
			if err := u.share(path); err != nil {
				return nil, err
			}
		}
	}
	return u.lend(command.Dir)
}

// share opens a scratch file or tree, and the folders above it, to the user's group.
func (u *spareUser) share(path string) error {
	open := func(path string, info fs.FileInfo) error {
		mode := info.Mode().Perm()
		return errors.Join(os.Lchown(path, -1, u.id), os.Chmod(path, mode|mode&0o500>>3))
	}
	for dir := filepath.Dir(path); dir != u.home; dir = filepath.Dir(dir) {
		info, err := os.Lstat(dir)
		if err != nil {
			return err
		}
		if err := open(dir, info); err != nil {
			return err
		}
	}
	return eachOwnFile(path, open)
}

// lend hands dir to the user until the last process in it has ended. Nothing stays the user's, since
// what was built may be kept, and the id will serve another student. The caller holds mu.
func (u *spareUser) lend(dir string) (giveBack func(), err error) {
	lent := u.lent[dir]
	if lent == nil {
		var stat unix.Stat_t
		if err := unix.Stat(dir, &stat); err != nil {
			return nil, err
		}
		lent = &loan{uid: int(stat.Uid), gid: int(stat.Gid)}
	}
	if err := chownTree(dir, u.id, u.id); err != nil {
		return nil, err
	}
	lent.processes++
	u.lent[dir] = lent
	return func() {
		u.mu.Lock()
		defer u.mu.Unlock()
		if lent.processes--; lent.processes > 0 {
			return
		}
		delete(u.lent, dir)
		if strings.HasPrefix(dir, u.home+"/") {
			lent.gid = u.id // another process may be reading it
		}
		_ = chownTree(dir, lent.uid, lent.gid) // fails only on what is gone or too deep to be kept
	}, nil
}

func chownTree(dir string, uid, gid int) error {
	return eachOwnFile(dir, func(path string, _ fs.FileInfo) error { return os.Lchown(path, uid, gid) })
}

// eachOwnFile visits the folders and files of a tree, except links, which may lead out of it.
func eachOwnFile(root string, visit func(string, fs.FileInfo) error) error {
	return filepath.Walk(root, func(path string, info fs.FileInfo, err error) error {
		if err == nil && (info.IsDir() || info.Mode().IsRegular() && info.Sys().(*syscall.Stat_t).Nlink == 1) {
			err = visit(path, info)
		}
		if errors.Is(err, fs.ErrNotExist) {
			return nil
		}
		return err
	})
}
