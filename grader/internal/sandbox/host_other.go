//go:build !linux

package sandbox

import "runtime"

// A host other than Linux confines nothing. It is for checking one's own code, under limits.
type host struct{}

func newHost(Options, string) (*host, error) { return &host{}, nil }

func (*host) close() error { return nil }

func (*host) isolation() Isolation {
	return Isolation{Level: None, Layers: []string{"limits"}, Gaps: []Gap{{
		What:   "there is no sandbox on " + runtime.GOOS + ": programs run under limits, but can do whatever you can",
		Remedy: "check only your own code here, and grade other people's on Linux",
	}}}
}

// hiddenDisk is not looked for: only hostile code hides files.
func (*child) hiddenDisk(int64) int64 { return 0 }
