package sandbox

import (
	"context"
	"io"
	"os"
	"strings"
	"time"
	"unicode/utf8"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"
	"golang.org/x/sys/unix"
)

const megabyte = 1 << 20

func serve(box *Box, limits Limits) *Process {
	GinkgoHelper()
	command := probe("serve", "")
	command.Channel, command.Limits = true, limits
	return must(box.Start(context.Background(), command))
}

// exchange makes a serving probe spin for that many milliseconds and print that many bytes.
func exchange(process *Process, amount byte) error {
	message := []byte{amount}
	if _, err := process.Requests.Write(message); err != nil {
		return err
	}
	_, err := io.ReadFull(process.Replies, message)
	return err
}

var _ = Describe("Limits", func() {
	var box *Box
	BeforeEach(func() { box = openBox(Options{}) })

	DescribeTable("end a program", func(name string, target int, limits Limits, want Limit) {
		command := probe(name, target)
		command.Limits, command.Spawn = limits, strings.HasPrefix(name, "children")
		exit, output := run(box, command)
		Expect(exit.Limit).To(Equal(want), "%+v\n%.200s", exit, output)
	},
		EntryDescription("%[1]s"),
		Entry(nil, "spin", 5000, Limits{CPU: 50 * time.Millisecond}, LimitCPU),
		Entry(nil, "children-spin", 60, Limits{CPU: 120 * time.Millisecond}, LimitCPU),
		Entry(nil, "sleep", 0, Limits{Idle: 100 * time.Millisecond}, LimitIdle),
		Entry(nil, everywhere, "hoard", 200, Limits{Memory: 32 * megabyte}, LimitMemory),
		Entry(nil, "hoard-headless", 200, Limits{Memory: 32 * megabyte}, LimitMemory),
		Entry(nil, "children-hoard", 20, Limits{Memory: 50 * megabyte}, LimitMemory),
		Entry(nil, "print", 4*megabyte, Limits{Output: 1000}, LimitOutput),
		Entry("print a little too much, and exit", "print", 1000, Limits{Output: 1000}, LimitOutput),
		Entry(nil, "big-file", 0, Limits{Disk: megabyte}, LimitDisk),
		Entry(nil, "many-files", 0, Limits{Disk: megabyte}, LimitDisk),
		Entry(nil, everywhere, "closed-folder", 0, Limits{Disk: megabyte}, LimitDisk),
		Entry(nil, everywhere, "deleted-open", 0, Limits{Disk: megabyte}, LimitDisk),
		Entry(nil, "deleted-mapped", 0, Limits{Disk: megabyte}, LimitDisk),
		Entry(nil, "threads", 60, Limits{Threads: 30}, LimitThreads),
	)

	It("apply with the sandbox off", func() {
		command := probe("spin", 5000)
		command.Limits.CPU = 30 * time.Millisecond
		exit, _ := run(openBox(Options{Off: true}), command)
		Expect(exit.Limit).To(Equal(LimitCPU))
	})

	It("count neither address space nor the grader's own memory", func() {
		ballast := must(unix.Mmap(-1, 0, 64*megabyte, unix.PROT_READ|unix.PROT_WRITE,
			unix.MAP_PRIVATE|unix.MAP_ANONYMOUS|unix.MAP_POPULATE))
		DeferCleanup(unix.Munmap, ballast)
		command := probe("reserve-addresses", "")
		command.Limits.Memory = 48 * megabyte
		exit, _ := run(box, command)
		Expect(exit).To(And(HaveField("Code", 0), HaveField("Limit", BeEmpty())))
	})

	It("offer the program to the OOM killer first", func() {
		Expect(readProc(procPath(serve(box, Limits{}).child.pid, "oom_score_adj"))).To(Equal("1000\n"))
	})

	It("blame memory for a SIGKILL that came with a kill by the OOM killer", func() {
		process := serve(box, Limits{})
		process.child.mu.Lock()
		process.child.oomKills-- // as if the machine's count had risen since the start
		process.child.mu.Unlock()
		Expect(unix.Kill(process.child.pid, unix.SIGKILL)).To(Succeed())
		Expect(process.Wait().Limit).To(Equal(LimitMemory))
	})

	It("start afresh at each Allow", func() {
		process := serve(box, Limits{Output: 30})
		Expect(exchange(process, 0)).To(Succeed())
		for range 6 {
			process.Allow(60*time.Millisecond, 30)
			Expect(exchange(process, 20)).To(Succeed())
		}
		Expect(process.Output()).To(HaveLen(120))
		process.Allow(time.Millisecond, 1000)
		Expect(exchange(process, 255)).To(MatchError(io.EOF))
		Expect(process.Wait()).To(And(HaveField("Limit", LimitCPU), HaveField("Printed", BeZero())))
	})

	It("do not take waiting for the grader for sleeping", func() {
		process := serve(box, Limits{Idle: window})
		time.Sleep(5 * window)
		Expect(exchange(process, 0)).To(Succeed())
		_, err := process.Replies.Read([]byte{0})
		Expect(err).To(MatchError(io.EOF))
		Expect(process.Wait().Limit).To(Equal(LimitIdle))
	})

	It("end a program that trickles at the wall cap", func() {
		allowance := time.Second
		watch := &watch{Process: &Process{command: Command{Limits: Limits{Idle: time.Second}}}, current: &allowance}
		watch.allowance.Store(&allowance)
		trickle := func() Limit {
			watch.cpu += window / idleShare
			return watch.lookForSleep()
		}
		for range wallFactor * 2 * time.Second / window {
			Expect(trickle()).To(BeEmpty())
		}
		Expect(trickle()).To(Equal(LimitIdle))
	})

	It("do not take waiting for a core for sleeping", Label("once"), func() {
		var core unix.CPUSet
		Expect(unix.SchedGetaffinity(0, &core)).To(Succeed())
		for cpu := 0; core.Count() > 1; cpu++ {
			core.Clear(cpu)
		}
		box := openBox(Options{Off: true})
		starved, hog := serve(box, Limits{Idle: 2 * window}), serve(box, Limits{})
		Expect(unix.SchedSetaffinity(starved.child.pid, &core)).To(Succeed())
		Expect(unix.SchedSetaffinity(hog.child.pid, &core)).To(Succeed())
		Expect(unix.Setpriority(unix.PRIO_PROCESS, starved.child.pid, 19)).To(Succeed())
		// Where each session is a scheduling group of its own, it is the group's priority that counts.
		_ = os.WriteFile(procPath(starved.child.pid, "autogroup"), []byte("19"), 0)
		must(hog.Requests.Write([]byte{250, 250}))
		Expect(exchange(starved, 15)).To(Succeed())
	})

	It("keep the head and tail of long output, as valid UTF-8", func() {
		exit, output := run(box, probe("print", megabyte))
		Expect(exit.Printed).To(BeEquivalentTo(megabyte + 10))
		Expect(output).To(And(HavePrefix("first\uFFFD."), HaveSuffix(".last"), ContainSubstring("left out")))
		Expect(len(output)).To(BeNumerically("~", 2*keep, 100))
		Expect(utf8.ValidString(output)).To(BeTrue())
	})
})
