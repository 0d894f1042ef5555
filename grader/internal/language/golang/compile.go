package golang

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"example.com/algograde/grader/internal/language"
	"example.com/algograde/grader/internal/sandbox"
)

const (
	// glueName sorts after the units, so that the student's errors come first.
	glueName   = "wiring.go"
	configName = "importcfg"
)

var buildLimits = sandbox.Limits{CPU: 20 * time.Second, Idle: 20 * time.Second, Memory: 1 << 30, Output: 1 << 20, Disk: 256 << 20}

// errGlue means that the student's files compile, but the call to the function does not.
var errGlue = errors.New("the function does not fit its signature")

// compilation turns the texts of one package main into a program.
type compilation struct {
	installation
	box     *sandbox.Box
	library library
	texts   map[string]string
	paths   fileNames
}

// run returns the path of the program.
func (c compilation) run(ctx context.Context) (string, error) {
	dir, err := c.box.Scratch()
	if err != nil {
		return "", err
	}
	sources := slices.Sorted(maps.Keys(c.texts))
	c.texts[configName] = c.library.config()
	for name, text := range c.texts {
		if err := writeReadable(filepath.Join(dir, name), []byte(text)); err != nil {
			return "", fmt.Errorf("cannot write the files to compile: %w", err)
		}
	}
	flags := []string{"-p", "main", "-complete", "-dwarf=false", "-trimpath", dir, "-importcfg", configName, "-o", "main.a", "-pack"}
	if err := c.runTool(ctx, dir, "compile", append(flags, sources...)...); err != nil {
		return "", err
	}
	binary := executable("solution")
	err = c.runTool(ctx, dir, "link", "-s", "-w", "-linkmode=internal", "-buildmode=exe", "-importcfg", configName, "-o", binary, "main.a")
	return filepath.Join(dir, binary), err
}

func (c compilation) runTool(ctx context.Context, dir, tool string, arguments ...string) error {
	exit, output, err := c.box.Run(ctx, sandbox.Command{
		Args: append([]string{c.tool(tool)}, arguments...),
		// Collecting garbage is a good part of a short build's time.
		Env: environment("GOGC=off", "GOMEMLIMIT=400MiB", "GOMAXPROCS=2", "CGO_ENABLED=0", "TMPDIR="+dir, "TMP="+dir),
		Dir: dir, Read: []string{c.library.dir}, Limits: buildLimits,
	})
	switch {
	case err != nil:
		return fmt.Errorf("cannot run %s: %w", c.tool(tool), err)
	case exit.Limit != "":
		return &language.Rejection{Message: fmt.Sprintf(
			"the build was stopped at its %s limit. Look for a huge array, constant or type, and make it smaller.", exit.Limit)}
	case exit.Code == 0:
		return nil
	case strings.Contains(output, "could not import "+driverPath), strings.Contains(output, c.library.dir):
		return fmt.Errorf("the prepared Go library cannot be used: %s; delete %s", shorten(output), c.library.dir)
	}
	if rejection := c.paths.complaints(output); rejection != nil {
		return rejection
	}
	if strings.Contains(output, glueName+":") {
		return errGlue
	}
	// These come of the student's code, but name none of its lines.
	for _, sign := range []string{"too much data", "symbol too large", "relocation target", "invalid reference to"} {
		if strings.Contains(output, sign) {
			return &language.Rejection{Message: "the program cannot be linked: " + shorten(c.paths.translate(strings.TrimSpace(output)))}
		}
	}
	return fmt.Errorf("%s failed: %s; check that Go works and that the disk is not full", c.tool(tool), shorten(strings.TrimSpace(output)))
}
