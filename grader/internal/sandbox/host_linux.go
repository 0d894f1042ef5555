package sandbox

import (
	"errors"
	"fmt"
	"os"

	"example.com/algograde/grader/internal/sandbox/launcher"
)

// A host is the set of layers that a Box applies.
type host struct {
	off      bool
	home     string
	landlock int // the ABI version, or 0
	seccomp  bool
	user     *spareUser // nil unless the grader is root
	// readAnywhere is the capability that takes the spare user to Read paths in root's own
	// folders. It is granted only under Landlock, which then decides what can be read.
	readAnywhere uint32
}

func newHost(options Options, home string) (*host, error) {
	h := &host{off: options.Off, home: home}
	if !h.off {
		h.landlock, h.seccomp = landlockVersion(), seccompSupported()
		if os.Geteuid() == 0 && canManageUsers() {
			h.user, h.readAnywhere = claimSpareUser(home), readCapability()
		}
	}
	if err := h.probe(); err != nil {
		return nil, errors.Join(fmt.Errorf("sandbox: cannot start a process: %w", err), h.close())
	}
	return h, nil
}

// probe confines a process, and gives up the first layer that fails until none does.
func (h *host) probe() error {
	for {
		command := Command{Dir: h.home, Limits: Limits{}.withDefaults()}
		child, err := h.launch(command, pipes{}, true)
		if err == nil {
			child.awaitEnd()
			_, err = child.process.Wait()
			closeAll(child.tether[:]...)
			return err
		}
		var failed stepError
		if !errors.As(err, &failed) {
			return err
		}
		switch {
		case failed.Step == launcher.StepUser:
			_ = h.user.release()
			h.user = nil
		case failed.Step == launcher.StepCapabilities && h.capabilities() != 0:
			h.readAnywhere = 0
		case failed.Step == launcher.StepLandlock:
			h.landlock = 0
		case failed.Step == launcher.StepSeccomp:
			h.seccomp = false
		default:
			return err
		}
	}
}

// capabilities is the mask that a confined process keeps.
func (h *host) capabilities() uint32 {
	if h.user == nil || h.landlock == 0 || !h.seccomp {
		return 0
	}
	return h.readAnywhere
}

func (h *host) close() error {
	if h.user == nil {
		return nil
	}
	return h.user.release()
}

func (h *host) isolation() Isolation {
	found := Isolation{Level: Partial, Layers: []string{"limits"}}
	gap := func(what, remedy string) { found.Gaps = append(found.Gaps, Gap{what, remedy}) }
	if h.off {
		found.Level = None
		gap("the sandbox is switched off: programs can do whatever you can", "leave out --no-sandbox")
		return found
	}
	const needLandlock = "use Linux 5.13 or later with Landlock enabled (the lsm= boot option lists it)"
	switch {
	case h.landlock > 0:
		found.Layers = append(found.Layers, fmt.Sprintf("landlock v%d", h.landlock))
	case h.user != nil:
		gap("no Landlock: programs can read and write whatever is open to every user",
			"keep secrets, solutions and submissions in folders of mode 0700, or "+needLandlock)
	default:
		found.Level = None
		gap("no Landlock: programs can read and change your files", needLandlock+", or grade as root")
	}
	if h.seccomp {
		found.Layers = append(found.Layers, "seccomp")
	} else {
		gap("no seccomp: programs can use the network, start processes that outlive them, "+
			"get round the memory limit and disturb what their user owns",
			"use an x86-64 or arm64 kernel with seccomp filters, without emulation")
	}
	if h.user != nil {
		found.Layers = append(found.Layers, "spare uid")
	}
	if len(found.Gaps) == 0 {
		found.Level = Full
	}
	return found
}
