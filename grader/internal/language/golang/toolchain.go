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
	"time"

	"example.com/algograde/grader/internal/language"
)

const (
	oldestVersion = "go1.21"
	remedy        = "install Go 1.21 or newer from https://go.dev/dl and put its bin folder on the PATH"
	// launcherMemory is how long a version manager's answer is trusted.
	launcherMemory = 5 * time.Second
)

// installation is one Go distribution.
type installation struct{ root, version string }

type askedRoot struct {
	root string
	at   time.Time
}

func (g *golang) Toolchain(ctx context.Context) (language.Toolchain, error) {
	found, err := g.find(ctx)
	if err != nil {
		return language.Toolchain{}, err
	}
	return language.Toolchain{Path: found.command(), Version: found.version}, nil
}

// find starts no process unless the go on the PATH is a version manager's launcher.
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
	if asked, ok := g.roots.Load(command); ok && time.Since(asked.(askedRoot).at) < launcherMemory {
		return inspect(asked.(askedRoot).root)
	}
	ask := exec.CommandContext(ctx, command, "env", "GOROOT")
	ask.Env = append(os.Environ(), "GOTOOLCHAIN=local")
	output, err := ask.Output()
	if err != nil {
		return installation{}, fmt.Errorf("%s env GOROOT failed: %w; %s", command, err, remedy)
	}
	root := strings.TrimSpace(string(output))
	g.roots.Store(command, askedRoot{root, time.Now()})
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

func (i installation) command() string { return filepath.Join(i.root, "bin", executable("go")) }

func (i installation) tool(name string) string {
	return filepath.Join(i.root, "pkg", "tool", runtime.GOOS+"_"+runtime.GOARCH, executable(name))
}

func executable(name string) string {
	if runtime.GOOS == "windows" {
		return name + ".exe"
	}
	return name
}

// environment adds what Windows needs to start any program.
func environment(variables ...string) []string {
	if root := os.Getenv("SystemRoot"); root != "" {
		return append(variables, "SystemRoot="+root)
	}
	return variables
}
