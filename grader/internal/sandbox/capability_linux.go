package sandbox

import (
	"runtime"

	"golang.org/x/sys/unix"
)

// heldCapabilities returns the calling thread's sets, or empty ones.
func heldCapabilities() (sets [2]unix.CapUserData) {
	_ = unix.Capget(&unix.CapUserHeader{Version: unix.LINUX_CAPABILITY_VERSION_3}, &sets[0])
	return sets
}

// canManageUsers reports whether we could kill a spare user's processes and handle its files. A
// container's root may be able to change uid and yet not do these.
func canManageUsers() bool {
	const needed = 1<<unix.CAP_KILL | 1<<unix.CAP_CHOWN | 1<<unix.CAP_FOWNER | 1<<unix.CAP_DAC_OVERRIDE
	return heldCapabilities()[0].Effective&needed == needed
}

// readCapability returns, as a mask, the weakest capability we hold that opens any folder.
// Containers commonly lack the first.
func readCapability() uint32 {
	held := heldCapabilities()[0].Permitted
	if mask := held & (1 << unix.CAP_DAC_READ_SEARCH); mask != 0 {
		return mask
	}
	return held & (1 << unix.CAP_DAC_OVERRIDE)
}

// impersonate lets the calling goroutine see the open files of the user's processes, until it calls
// undo. A container's root lacks CAP_SYS_PTRACE, and sees them only as their owner.
func (u *spareUser) impersonate() (undo func()) {
	held := heldCapabilities()
	if held[0].Effective&(1<<unix.CAP_SYS_PTRACE) != 0 {
		return func() {}
	}
	become := func(uid, gid int) {
		// These change only this thread. If they fail, it sees no more than before.
		_ = unix.Setfsgid(gid)
		_ = unix.Setfsuid(uid)
		_ = unix.Capset(&unix.CapUserHeader{Version: unix.LINUX_CAPABILITY_VERSION_3}, &held[0])
	}
	runtime.LockOSThread()
	become(u.id, u.id)
	return func() {
		become(unix.Geteuid(), unix.Getegid())
		runtime.UnlockOSThread()
	}
}
