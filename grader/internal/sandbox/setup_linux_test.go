package sandbox

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strconv"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"
	"golang.org/x/sys/unix"
)

const (
	// probeVariable hands the built probe to copies of this test binary.
	probeVariable = "SANDBOX_TEST_PROBE"
	// graderVariable makes this test binary a grader that starts a tree of processes and waits.
	graderVariable = "SANDBOX_TEST_GRADER"
)

var probePath = os.Getenv(probeVariable)

// everywhere marks the specs whose outcome could depend on which capabilities root has.
var everywhere = Label("everywhere")

func TestMain(m *testing.M) {
	run := func() (int, error) { return m.Run(), nil }
	if os.Getenv(graderVariable) != "" {
		run = actAsGrader
	}
	code, err := withProbe(run)
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		code = 1
	}
	os.Exit(code)
}

// withProbe builds testdata/probe where every user can run it.
func withProbe(run func() (int, error)) (int, error) {
	if probePath != "" {
		return run()
	}
	dir, err := os.MkdirTemp("", "sandbox-test-")
	if err != nil {
		return 0, err
	}
	defer func() { _ = os.RemoveAll(dir) }()
	if err := os.Chmod(dir, 0o755); err != nil {
		return 0, err
	}
	probePath = filepath.Join(dir, "probe")
	if output, err := exec.Command("go", "build", "-buildvcs=false", "-o", probePath, "./testdata/probe").CombinedOutput(); err != nil {
		return 0, fmt.Errorf("building the probe: %w\n%s", err, output)
	}
	return run()
}

func actAsGrader() (int, error) {
	box, err := New(Options{})
	if err != nil {
		return 0, err
	}
	command := probe("children-stay", "")
	command.Spawn, command.Limits.Idle = true, time.Minute
	process, err := box.Start(context.Background(), command)
	if err != nil {
		return 0, err
	}
	for began := time.Now(); len(pidsIn(process.Output())) < 4 && time.Since(began) < time.Minute; {
		time.Sleep(tick)
	}
	fmt.Println(box.home.path, pidsIn(process.Output()))
	process.Wait()
	return 0, box.Close()
}

func probe(name string, target any) Command {
	return Command{Args: []string{probePath, name, fmt.Sprint(target)}}
}

func run(box *Box, command Command) (Exit, string) {
	GinkgoHelper()
	exit, output, err := box.Run(context.Background(), command)
	Expect(err).NotTo(HaveOccurred())
	return exit, output
}

// confinedBox skips the spec on a host that cannot confine fully.
func confinedBox() *Box {
	GinkgoHelper()
	box := openBox(Options{})
	if isolation := box.Isolation(); isolation.Level != Full {
		Skip(fmt.Sprint("this host has gaps: ", isolation.Gaps))
	}
	return box
}

// publicDir returns a folder that file modes do not protect, so that only the sandbox can.
func publicDir() string {
	dir := must(os.MkdirTemp("", "sandbox-test-"))
	DeferCleanup(os.RemoveAll, dir)
	Expect(os.Chmod(dir, 0o777)).To(Succeed())
	return dir
}

func canaryIn(dir string) string {
	path := filepath.Join(dir, "canary")
	Expect(os.WriteFile(path, []byte("canary"), 0o666)).To(Succeed())
	Expect(os.Chmod(path, 0o666)).To(Succeed())
	return path
}

var _ = It("holds for an ordinary user, in a user namespace and as a container's root", Label("again"), func() {
	if os.Geteuid() != 0 || confinedBox().host.user == nil {
		Skip("only root can run the specs as someone else")
	}
	const nobody = 65534
	binary := filepath.Join(publicDir(), "sandbox.test")
	Expect(os.WriteFile(binary, must(os.ReadFile("/proc/self/exe")), 0o755)).To(Succeed())
	again := func(labels string, attr *syscall.SysProcAttr) error {
		cmd := exec.Command(binary, "-ginkgo.no-color", "-ginkgo.label-filter="+labels)
		cmd.Dir, cmd.Env, cmd.SysProcAttr = "/", []string{probeVariable + "=" + probePath}, attr
		if output, err := cmd.CombinedOutput(); err != nil {
			return fmt.Errorf("%w\n%s", err, output)
		}
		return nil
	}
	asRoot := []syscall.SysProcIDMap{{ContainerID: 0, HostID: nobody, Size: 1}}
	namespace := &syscall.SysProcAttr{
		Cloneflags: syscall.CLONE_NEWUSER, UidMappings: asRoot, GidMappings: asRoot,
		Credential: &syscall.Credential{NoSetGroups: true},
	}
	var ordinary, namespaced, container error
	var all sync.WaitGroup
	all.Go(func() {
		ordinary = again("!again && !toolchain && !once", &syscall.SysProcAttr{Credential: &syscall.Credential{Uid: nobody, Gid: nobody}})
	})
	all.Go(func() {
		trial := exec.Command(probePath, "nothing", "")
		if trial.SysProcAttr = namespace; trial.Run() != nil {
			AddReportEntry("user namespaces are refused here")
			return
		}
		namespaced = again("everywhere", namespace)
	})
	all.Go(func() {
		runtime.LockOSThread() // for good: the thread loses capabilities
		for _, lost := range []uintptr{unix.CAP_SYS_ADMIN, unix.CAP_SYS_PTRACE, unix.CAP_SYS_RESOURCE, unix.CAP_DAC_READ_SEARCH} {
			if container = unix.Prctl(unix.PR_CAPBSET_DROP, lost, 0, 0, 0); container != nil {
				return
			}
		}
		container = again("everywhere", nil)
	})
	all.Wait()
	for who, err := range map[string]error{"ordinary user": ordinary, "user namespace": namespaced, "container": container} {
		if err != nil {
			Fail(who + ": " + err.Error())
		}
	}
})

func pidsIn(text string) (pids []int) {
	for _, word := range strings.FieldsFunc(text, func(r rune) bool { return r < '0' || r > '9' }) {
		pid, _ := strconv.Atoi(word)
		pids = append(pids, pid)
	}
	return pids
}
