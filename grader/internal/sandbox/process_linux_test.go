package sandbox

import (
	"bufio"
	"context"
	"io"
	"os"
	"os/exec"
	"strings"
	"sync"
	"time"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"
)

func alive(pids []int) (left []int) {
	for _, pid := range pids {
		if hasThreadIn(pid, "RDSTt") {
			left = append(left, pid)
		}
	}
	return left
}

var _ = Describe("A process", func() {
	var box *Box
	BeforeEach(func() { box = openBox(Options{}) })

	It("has its signal named, and no limit blamed for it", func() {
		for name, signal := range map[string]string{"segv": "SIGSEGV", "suicide": "SIGKILL"} {
			exit, _ := run(box, probe(name, ""))
			Expect(exit).To(And(HaveField("Code", -1), HaveField("Signal", signal), HaveField("Limit", BeEmpty())))
		}
	})

	It("that cannot start is an error, not an exit", func() {
		for _, program := range []string{"/no/such/program", "no-such-program", canaryIn(publicDir())} {
			_, err := box.Start(context.Background(), Command{Args: []string{program}})
			Expect(err).To(MatchError(ContainSubstring(program)))
		}
	})

	It("has all its CPU time counted as soon as it has replied", func() {
		process := serve(box, Limits{})
		for range 30 {
			before := process.CPU()
			Expect(exchange(process, 1)).To(Succeed())
			Expect(process.CPU() - before).To(BeNumerically(">=", time.Millisecond))
		}
		last := process.CPU()
		process.Kill()
		process.Wait()
		Expect(process.CPU()).To(BeNumerically(">=", last))
	})

	It("leaves its last replies to be read", everywhere, func() {
		process := serve(box, Limits{})
		must(process.Requests.Write([]byte{0, 1, 0}))
		Expect(process.Requests.Close()).To(Succeed())
		Expect(process.Wait().Code).To(BeZero())
		Expect(io.ReadAll(process.Replies)).To(Equal([]byte{0, 1, 0}))
	})

	It("is killed with its context, which unblocks a writer", func() {
		ctx, cancel := context.WithTimeout(context.Background(), 100*time.Millisecond)
		defer cancel()
		command := probe("hang", "")
		command.Channel = true
		process := must(box.Start(ctx, command))
		_, err := process.Requests.Write(make([]byte, 4*megabyte))
		Expect(err).To(HaveOccurred())
		Expect(process.Wait()).To(And(HaveField("Signal", "SIGKILL"), HaveField("Limit", BeEmpty())))
	})

	It("can start beside others, and leaves no descriptor open", func() {
		before := len(names("/proc/self/fd"))
		var all sync.WaitGroup
		for range 16 {
			all.Go(func() {
				defer GinkgoRecover()
				process := serve(box, Limits{})
				err := exchange(process, 0)
				process.Kill()
				Expect(err).NotTo(HaveOccurred(), "%+v\n%s", process.Wait(), process.Output())
			})
		}
		all.Wait()
		Eventually(func() int { return len(names("/proc/self/fd")) }, "10s").Should(BeNumerically("<=", before))
	})

	It("takes its children with it", func() {
		command := probe("children-leave", "")
		command.Spawn = true
		_, output := run(box, command)
		Expect(pidsIn(output)).To(HaveExactElements(Not(BeZero()), Not(BeZero()), Not(BeZero())))
		Expect(alive(pidsIn(output))).To(BeEmpty())
	})

	It("ends with its Box, as do the scratch folders", func() {
		dir, process := must(box.Scratch()), serve(box, Limits{})
		Expect(os.Mkdir(dir+"/closed", 0o300)).To(Succeed())
		canaryIn(dir + "/closed")
		Expect(box.Close()).To(Succeed())
		Expect(process.Wait().Signal).To(Equal("SIGKILL"))
		Expect(dir).NotTo(BeADirectory())
		Expect(box.Scratch()).Error().To(MatchError(errClosed))
	})

	It("does not outlive a grader that gets kill -9, and the next grader sweeps up", everywhere, func() {
		GinkgoT().Setenv("TMPDIR", publicDir())
		grader := exec.Command("/proc/self/exe")
		grader.Env = append(os.Environ(), graderVariable+"=1", probeVariable+"="+probePath)
		stdout := must(grader.StdoutPipe())
		Expect(grader.Start()).To(Succeed())
		home, list, _ := strings.Cut(must(bufio.NewReader(stdout).ReadString('\n')), " [")
		Expect(alive(pidsIn(list))).To(HaveLen(4))
		openBox(Options{})
		Expect(home).To(BeADirectory())

		Expect(grader.Process.Kill()).To(Succeed())
		Expect(grader.Wait()).NotTo(Succeed())
		Eventually(alive, "10s").WithArguments(pidsIn(list)).Should(BeEmpty())
		openBox(Options{})
		Expect(home).NotTo(BeADirectory())
	})
})
