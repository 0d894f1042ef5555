package sandbox

import (
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"
	"golang.org/x/sys/unix"
)

// A target makes something for a probe to try, and may let the command read it.
type target func(*Command) string

func nothing(*Command) string      { return "" }
func canary(*Command) string       { return canaryIn(publicDir()) }
func canaryFolder(*Command) string { return filepath.Dir(canaryIn(publicDir())) }

func readableCanary(command *Command) string {
	dir := publicDir()
	command.Read = []string{dir}
	return canaryIn(dir)
}

func listen(network, address string) net.Addr {
	listener := must(net.Listen(network, address))
	DeferCleanup(listener.Close)
	return listener.Addr()
}

func tcpListener(*Command) string {
	return strconv.Itoa(listen("tcp", "127.0.0.1:0").(*net.TCPAddr).Port)
}

func unixListener(*Command) string {
	path := listen("unix", filepath.Join(publicDir(), "socket")).String()
	Expect(os.Chmod(path, 0o777)).To(Succeed())
	return path
}

func abstractListener(*Command) string { return listen("unix", "@"+publicDir()).String() }

func bystander(*Command) string {
	cmd := exec.Command(probePath, "hang", "")
	Expect(cmd.Start()).To(Succeed())
	DeferCleanup(func() {
		Expect(cmd.Process.Kill()).To(Succeed())
		_ = cmd.Wait()
	})
	return strconv.Itoa(cmd.Process.Pid)
}

// attempt runs a probe and reports whether it was refused, with an errno.
func attempt(box *Box, name string, target target, spawn bool) (refused bool) {
	GinkgoHelper()
	command := probe(name, "")
	command.Args[2], command.Spawn = target(&command), spawn
	exit, output := run(box, command)
	Expect(exit.Code).To(BeElementOf(0, 1), "%+v\n%s", exit, output)
	if exit.Code == 1 {
		Expect(output).To(MatchRegexp("permission denied|not permitted|cross-device"))
	}
	return exit.Code == 1
}

var _ = Describe("Guards", Ordered, ContinueOnFailure, func() {
	var off, box *Box
	BeforeAll(func() { off, box = openBox(Options{Off: true}), confinedBox() })

	DescribeTable("refuse what works with the sandbox off", func(name string, target target) {
		if yama := readProc("/proc/sys/kernel/yama/ptrace_scope"); name == "ptrace" && number(strings.TrimSpace(yama)) > 0 {
			Skip("this host refuses ptrace by itself")
		}
		Expect(attempt(off, name, target, false)).To(BeFalse(), "with the sandbox off")
		Expect(attempt(box, name, target, true)).To(Equal(name != "fork"), "in a build")
		// A run may do no more than a build, even where seccomp has to stand in for a newer Landlock.
		defer func(version int) { box.host.landlock = version }(box.host.landlock)
		box.host.landlock = 1
		Expect(attempt(box, name, target, false)).To(BeTrue(), "in a run, with the oldest Landlock")
	},
		EntryDescription("%[1]s"),
		Entry(nil, everywhere, "read", canary),
		Entry(nil, "list", canaryFolder),
		Entry(nil, everywhere, "write", readableCanary),
		Entry(nil, "create", readableCanary),
		Entry(nil, "remove", readableCanary),
		Entry(nil, "rename", readableCanary),
		Entry(nil, "link", readableCanary),
		Entry(nil, "symlink", canary),
		Entry(nil, "fifo", nothing),
		Entry(nil, "truncate", readableCanary),
		Entry(nil, everywhere, "open-truncate", readableCanary),
		Entry(nil, everywhere, "chmod", readableCanary),
		Entry(nil, "fchmod", readableCanary),
		Entry(nil, "chown", readableCanary),
		Entry(nil, "utimes", readableCanary),
		Entry(nil, "tcp", tcpListener),
		Entry(nil, "udp", nothing),
		Entry(nil, "unix", unixListener),
		Entry("abstract socket", "unix", abstractListener),
		Entry(nil, everywhere, "kill", bystander),
		Entry(nil, "tgkill", bystander),
		Entry(nil, "sigio", bystander),
		Entry(nil, "ptrace", bystander),
		Entry(nil, "prlimit", bystander),
		Entry(nil, "priority", bystander),
		Entry(nil, everywhere, "environ", bystander),
		Entry(nil, "cmdline", bystander),
		Entry(nil, "fork", nothing),
		Entry(nil, "setsid", nothing),
		Entry(nil, "setpgid", nothing),
		Entry(nil, "memfd", nothing),
		Entry(nil, "shared-memory", nothing),
		Entry(nil, "sysv", nothing),
		Entry(nil, "grow-pipe", nothing),
		Entry(nil, "hide", nothing),
		Entry(nil, "reserve", nothing),
	)

	It("let a program write in Dir and read what Read lists, even in a private folder", everywhere, func() {
		private := publicDir()
		Expect(os.Chmod(private, 0o700)).To(Succeed())
		command := probe("read", canaryIn(private))
		command.Read = []string{"/no/such/path", command.Args[2]}
		exit, output := run(box, command)
		Expect(exit.Code).To(BeZero(), output)

		command = probe("create", "file")
		command.Dir = private
		exit, output = run(box, command)
		Expect(exit.Code).To(BeZero(), output)
		Expect(ownedByUs(must(os.Stat(filepath.Join(private, "file.new"))))).To(BeTrue())
	})

	It("keep one scratch folder from another", func() {
		Expect(attempt(box, "read", func(*Command) string { return canaryIn(must(box.Scratch())) }, false)).To(BeTrue())
	})

	It("pass on only Env, and no inherited descriptor", func() {
		command := probe("environment", "")
		_, output := run(box, command)
		Expect(output).To(BeEmpty())
		command.Env = []string{"A=1", "B=2"}
		_, output = run(box, command)
		Expect(output).To(Equal("A=1,B=2"))

		file := must(os.Open(canaryIn(publicDir())))
		DeferCleanup(file.Close)
		inheritable := must(unix.FcntlInt(file.Fd(), unix.F_DUPFD, 100))
		DeferCleanup(unix.Close, inheritable)
		Expect(exec.Command(probePath, "descriptor", strconv.Itoa(inheritable)).Run()).To(Succeed())
		_, output = run(box, probe("descriptor", inheritable))
		Expect(output).To(ContainSubstring("bad file descriptor"))
	})
})

var _ = Describe("Isolation", everywhere, func() {
	It("is none, with the reason, when switched off", func() {
		isolation := openBox(Options{Off: true}).Isolation()
		Expect(isolation.Level).To(Equal(None))
		Expect(isolation.Gaps).To(HaveLen(1))
	})

	It("is full wherever the kernel has Landlock", func() {
		if landlockVersion() == 0 || !seccompSupported() {
			Skip("no Landlock here")
		}
		Expect(openBox(Options{}).Isolation()).To(And(HaveField("Level", Full), HaveField("Gaps", BeEmpty())))
	})

	It("is partial without seccomp, and files stay guarded", func() {
		box := confinedBox()
		box.host.seccomp = false
		Expect(box.Isolation().Level).To(Equal(Partial))
		Expect(box.Isolation().Gaps).To(ConsistOf(HaveField("What", ContainSubstring("network"))))
		Expect(attempt(box, "read", canary, false)).To(BeTrue())
	})

	Context("without Landlock", func() {
		var box *Box
		BeforeEach(func() {
			box = openBox(Options{})
			box.host.landlock = 0
		})
		needSpareUser := func() {
			if box.host.user == nil {
				Skip("needs root")
			}
		}

		It("is none for an ordinary user and partial for root", func() {
			level := None
			if box.host.user != nil {
				level = Partial
			}
			Expect(box.Isolation().Level).To(Equal(level))
			Expect(box.Isolation().Gaps).To(ContainElement(HaveField("What", ContainSubstring("no Landlock"))))
			Expect(attempt(box, "read", canary, false)).To(BeFalse())
		})

		It("keeps Boxes apart by their uids", func() {
			needSpareUser()
			other := openBox(Options{})
			Expect(other.host.user.id).NotTo(Equal(box.host.user.id))
			Expect(attempt(box, "read", func(*Command) string { return canaryIn(must(other.Scratch())) }, false)).To(BeTrue())
			Expect(attempt(box, "read", func(command *Command) string {
				command.Read = []string{must(box.Scratch())}
				return canaryIn(command.Read[0])
			}, false)).To(BeFalse())
		})

		It("protects a 0700 folder, apart from a Read path inside it", func() {
			needSpareUser()
			private := publicDir()
			tools := filepath.Join(private, "tools")
			Expect(os.Mkdir(tools, 0o755)).To(Succeed())
			Expect(os.Chmod(private, 0o700)).To(Succeed())
			secret := canaryIn(private)
			Expect(attempt(box, "read", func(*Command) string { return secret }, false)).To(BeTrue())

			command := probe("read", canaryIn(tools))
			command.Read = []string{tools}
			if onSpareThread(func() error { return expose(nil) }) != nil {
				_, err := box.Start(GinkgoT().Context(), command)
				Expect(err).To(MatchError(ContainSubstring("cannot enter " + private)))
				return
			}
			exit, output := run(box, command)
			Expect(exit.Code).To(BeZero(), output)
			command.Args[2] = secret
			_, output = run(box, command)
			Expect(output).To(ContainSubstring("no such file"))
			Expect(secret).To(BeARegularFile())
		})
	})
})
