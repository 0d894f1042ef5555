package java

import (
	"context"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"

	"example.com/algograde/grader/internal/language"
)

const (
	oldestVersion = 17
	remedy        = "install a JDK, version 17 or later (Debian and Ubuntu: apt install default-jdk; " +
		"elsewhere: adoptium.net), and put its javac on PATH or set JAVA_HOME"
)

var (
	versionPattern = regexp.MustCompile(`(?m)^JAVA_VERSION="((\d+)[^"]*)"`)
	homePattern    = regexp.MustCompile(`(?m)^\s*java\.home = (.+?)\r?$`)
)

// A jdk's Path is that of its java command.
type jdk struct {
	language.Toolchain
	home, release string
}

func (j *java) Toolchain(ctx context.Context) (language.Toolchain, error) {
	found, err := j.findJDK(ctx)
	return found.Toolchain, err
}

// findJDK tries JAVA_HOME and then PATH. It starts no process unless javac is a shim.
func (j *java) findJDK(ctx context.Context) (jdk, error) {
	if home := os.Getenv("JAVA_HOME"); home != "" {
		if found, err := readJDK(home); err == nil {
			return found, nil
		}
	}
	javac, err := exec.LookPath("javac")
	if err != nil {
		return jdk{}, fmt.Errorf("no Java compiler was found; %s", remedy)
	}
	target, err := filepath.EvalSymlinks(javac)
	if err != nil {
		return jdk{}, fmt.Errorf("%w; %s", err, remedy)
	}
	home := filepath.Dir(filepath.Dir(target))
	if _, err := os.Stat(filepath.Join(home, "release")); err != nil {
		if home, err = j.shims.Home(javac, func() (string, error) { return askShim(ctx, javac) }); err != nil {
			return jdk{}, fmt.Errorf("%w; %s", err, remedy)
		}
	}
	found, err := readJDK(home)
	if err != nil {
		return jdk{}, fmt.Errorf("%w; %s", err, remedy)
	}
	return found, nil
}

func askShim(ctx context.Context, javac string) (string, error) {
	// The launcher prints the settings before it runs the compiler.
	output, _ := exec.CommandContext(ctx, javac, "-J-XshowSettings:properties", "-J-XX:TieredStopAtLevel=1", "-version").CombinedOutput()
	match := homePattern.FindSubmatch(output)
	if match == nil {
		return "", fmt.Errorf("%s does not start a JDK: %s", javac, language.Head(string(output), 3))
	}
	return string(match[1]), nil
}

func readJDK(home string) (jdk, error) {
	home, err := filepath.Abs(home)
	if err == nil {
		home, err = filepath.EvalSymlinks(home)
	}
	if err != nil {
		return jdk{}, err
	}
	release, err := os.ReadFile(filepath.Join(home, "release"))
	version := versionPattern.FindSubmatch(release)
	if _, statErr := os.Stat(filepath.Join(home, "bin", language.Executable("javac"))); err != nil || statErr != nil || version == nil {
		return jdk{}, fmt.Errorf("%s is not a whole JDK", home)
	}
	if major, _ := strconv.Atoi(string(version[2])); major < oldestVersion {
		return jdk{}, fmt.Errorf("the JDK in %s is version %s, which is too old", home, version[1])
	}
	toolchain := language.Toolchain{Path: filepath.Join(home, "bin", language.Executable("java")), Version: string(version[1])}
	return jdk{toolchain, home, string(release)}, nil
}

// folders lists the JDK, and the settings that distributions keep outside it.
func (j jdk) folders() []string {
	folders := []string{j.home, "/nix/store"}
	follow := func(path string) {
		if target, err := filepath.EvalSymlinks(path); err == nil && target != path {
			folders = append(folders, target)
		}
	}
	follow(filepath.Join(j.home, "lib", "jvm.cfg"))
	follow(filepath.Join(j.home, "lib", "tzdb.dat"))
	// What cannot be listed cannot be read by the JVM either.
	_ = filepath.WalkDir(filepath.Join(j.home, "conf"), func(path string, entry fs.DirEntry, err error) error {
		if err == nil && entry.Type()&fs.ModeSymlink != 0 {
			follow(path)
		}
		return nil
	})
	return folders
}
