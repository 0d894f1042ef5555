package launcher

import (
	"syscall"
	"unsafe"
)

// Marker is the environment variable that turns the executable into a launcher.
const Marker = "ALGOGRADE_LAUNCHER"

// The descriptors that a launcher is given beyond the program's own. They close on exec.
const (
	ControlFD = 5 // a socket: the Plan comes in, Failures go out
	RulesetFD = 6 // a Landlock ruleset
)

// A Step is one part of the launch.
type Step uint32

// The steps, in the order in which they are taken.
const (
	StepLimits Step = iota
	StepUser
	StepCapabilities
	StepLandlock
	StepSeccomp
	StepExec
)

// String completes the sentence "cannot ...".
func (s Step) String() string {
	return [...]string{
		"set resource limits", "change to a spare user", "drop capabilities",
		"apply Landlock", "apply the seccomp filter", "execute it",
	}[s]
}

// A Failure is sent for a step that failed. StepExec with Errno 0 says that all before it worked.
type Failure struct {
	Step  Step
	Errno uint32
}

// A Limit is one rlimit. It is lowered to the hard limit in force, if that is less.
type Limit struct {
	Resource int
	Value    uint64
}

// A Plan says how to confine the process. Both ends are the same executable, so it travels as its
// bytes in memory and must hold no pointer. Text follows it: Args arguments and then the
// environment, each ended by a NUL.
type Plan struct {
	Probe        bool // check that each layer bites, and execute nothing
	Confine      bool // drop capabilities and forbid new privileges
	Landlock     bool
	User         uint32 // the uid and gid to change to; 0 to stay
	Capabilities uint32 // a mask of those that User keeps
	Limits       [6]Limit
	Filter       [512]syscall.SockFilter
	FilterLen    int
	Args         int
	TextLen      int
}

// Bytes returns the memory of a Plan or a Failure.
func Bytes[T Plan | Failure](value *T) []byte {
	return unsafe.Slice((*byte)(unsafe.Pointer(value)), unsafe.Sizeof(*value))
}
