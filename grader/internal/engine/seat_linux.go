package engine

import (
	"os/exec"
	"runtime"

	"golang.org/x/sys/unix"
)

// allowedCores returns none if the kernel does not tell.
func allowedCores() (cores []int) {
	var allowed unix.CPUSet
	if unix.SchedGetaffinity(0, &allowed) != nil {
		return nil
	}
	for core := 0; len(cores) < allowed.Count(); core++ {
		if allowed.IsSet(core) {
			cores = append(cores, core)
		}
	}
	return cores
}

// start lends the seat to the calling thread for a moment, so that the worker has
// it before its runtime counts the cores. A seat that is refused only costs time.
func (s seat) start(worker *exec.Cmd) error {
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	var before, own unix.CPUSet
	for _, core := range s.cores {
		own.Set(core)
	}
	if len(s.cores) > 0 && unix.SchedGetaffinity(0, &before) == nil && unix.SchedSetaffinity(0, &own) == nil {
		defer func() { _ = unix.SchedSetaffinity(0, &before) }()
	}
	// Any other policy is the user's own choice.
	if usual, err := unix.SchedGetAttr(0, 0); s.batch && err == nil && usual.Policy == unix.SCHED_NORMAL {
		if unix.SchedSetAttr(0, &unix.SchedAttr{Policy: unix.SCHED_BATCH, Nice: usual.Nice}, 0) == nil {
			defer func() { _ = unix.SchedSetAttr(0, &unix.SchedAttr{Policy: unix.SCHED_NORMAL, Nice: usual.Nice}, 0) }()
		}
	}
	return worker.Start()
}
