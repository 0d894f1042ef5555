package sandbox

import (
	"os/exec"
	"testing"
	"time"
)

func BenchmarkSandbox(b *testing.B) {
	box, err := New(Options{})
	if err != nil {
		b.Fatal(err)
	}
	defer func() { _ = box.Close() }()
	dir, err := box.Scratch()
	if err != nil {
		b.Fatal(err)
	}
	command := probe("serve", "")
	command.Channel, command.Limits.CPU = true, time.Hour
	process, err := box.Start(b.Context(), command)
	if err != nil {
		b.Fatal(err)
	}
	measure := func(name string, step func() error) {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				if err := step(); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
	measure("RoundTrip", func() error { return exchange(process, 0) })
	measure("Allow", func() error { process.Allow(time.Hour, 1); return nil })
	measure("CPU", func() error { process.CPU(); return nil })
	process.Kill()
	measure("RunBare", func() error { return exec.Command("true").Run() })
	measure("Run", func() error {
		_, _, err := box.Run(b.Context(), Command{Args: []string{"true"}, Dir: dir})
		return err
	})
	measure("New", func() error {
		box, err := New(Options{})
		if err != nil {
			return err
		}
		return box.Close()
	})
}
