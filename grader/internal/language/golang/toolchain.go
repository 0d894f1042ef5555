package golang

import (
	"context"
	"errors"
	"fmt"
	"go/version"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"

	"example.com/algograde/grader/internal/language"
)

const (
	oldestVersion = "go1.21"
	remedy        = "install Go 1.21 or newer from https://go.dev/dl and put its bin folder on the PATH"
)

// installation is one Go distribution.
type installation struct{ root, version string }

func (g *golang) Toolchain(ctx context.Context) (language.Toolchain, error) {
	found, err := g.find(ctx)
	if err != nil {
		return language.Toolchain{}, err
	}
	return language.Toolchain{Path: found.command(), Version: found.version}, nil
}

// find starts no process unless the go on the PATH is a version manager's shim.
func (g *golang) find(ctx context.Context) (installation, error) {
	command, err := exec.LookPath("go")
	if err != nil {
		return installation{}, errors.New("the go command was not found; " + remedy)
	}
	if resolved, err := filepath.EvalSymlinks(command); err == nil {
		if found, err := inspect(filepath.Dir(filepath.Dir(resolved))); err == nil {
			return found, nil
		}
	}
	root, err := g.shims.Home(command, func() (string, error) {
		ask := exec.CommandContext(ctx, command, "env", "GOROOT")
		ask.Env = append(os.Environ(), "GOTOOLCHAIN=local")
		output, err := ask.Output()
		return strings.TrimSpace(string(output)), err
	})
	if err != nil {
		return installation{}, fmt.Errorf("%s env GOROOT failed: %w; %s", command, err, remedy)
	}
	return inspect(root)
}

func inspect(root string) (installation, error) {
	text, err := os.ReadFile(filepath.Join(root, "VERSION"))
	if err != nil {
		return installation{}, fmt.Errorf("%s is not a release of Go: %w; %s", root, err, remedy)
	}
	first, _, _ := strings.Cut(string(text), "\n")
	release, _, _ := strings.Cut(strings.TrimSpace(first), " ")
	found := installation{root, release}
	if version.Compare(release, oldestVersion) < 0 {
		return found, fmt.Errorf("%s holds %s, which is too old; %s", root, release, remedy)
	}
	for _, tool := range []string{found.tool("compile"), found.tool("link")} {
		if _, err := os.Stat(tool); err != nil {
			return found, fmt.Errorf("the Go in %s is incomplete: %w; %s", root, err, remedy)
		}
	}
	return found, nil
}

func (i installation) command() string {
	return filepath.Join(i.root, "bin", language.Executable("go"))
}

func (i installation) tool(name string) string {
	return filepath.Join(i.root, "pkg", "tool", runtime.GOOS+"_"+runtime.GOARCH, language.Executable(name))
}
