//go:build !linux

package engine

import "os/exec"

func allowedCores() []int { return nil }

func (seat) start(worker *exec.Cmd) error { return worker.Start() }
