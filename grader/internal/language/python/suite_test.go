package python_test

import (
	"context"
	"errors"
	"strings"
	"testing"
	"time"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"example.com/algograde/grader/internal/intake"
	"example.com/algograde/grader/internal/language"
	"example.com/algograde/grader/internal/language/python"
	"example.com/algograde/grader/internal/run"
	"example.com/algograde/grader/internal/sandbox"
	"example.com/algograde/grader/internal/signature"
)

const memory = 512 << 20

var (
	subject = python.New()
	box     *sandbox.Box

	twice  = function("twice", "(n: int) -> int")
	search = function("search", "(text: str, pattern: str) -> int")
	least  = function("least", "(items: list[item], less: less) -> item")
)

func TestPython(t *testing.T) {
	RegisterFailHandler(Fail)
	RunSpecs(t, "python")
}

var _ = BeforeSuite(func() {
	var err error
	box, err = sandbox.New(sandbox.Options{})
	Expect(err).NotTo(HaveOccurred())
	DeferCleanup(box.Close)
})

func function(id, text string) signature.Function {
	f, err := signature.Parse(id, text)
	if err != nil {
		panic(err)
	}
	return f
}

// request reads a submission: the solution's text, then "-- path" above each neighbour's.
func request(f signature.Function, text string, banned ...string) language.Request {
	var files []intake.File
	for part := range strings.SplitSeq("hw/my work.py\n"+text, "\n-- ") {
		path, body, _ := strings.Cut(part, "\n")
		files = append(files, intake.File{Path: path, Text: body + "\n"})
	}
	return language.Request{Function: f, Solution: files[0], Neighbours: files[1:], Banned: banned, Memory: memory, Progress: func(string) {}}
}

func start(f signature.Function, text string, banned ...string) *run.Runner {
	GinkgoHelper()
	program, err := subject.Build(context.Background(), box, request(f, text, banned...))
	Expect(err).NotTo(HaveOccurred())
	runner := &run.Runner{Box: box, Program: program, Function: f, Memory: memory, Output: 1 << 20, Slowdown: 5}
	DeferCleanup(func() { runner.Stop() })
	return runner
}

func call(runner *run.Runner, timed bool, args ...any) run.Outcome {
	GinkgoHelper()
	outcome, err := runner.Call(context.Background(), run.Call{Args: args, CPU: 20 * time.Second, MaxAnswer: 1 << 20, Timed: timed})
	Expect(err).NotTo(HaveOccurred())
	return outcome
}

func answer(runner *run.Runner, args ...any) any {
	GinkgoHelper()
	outcome := call(runner, false, args...)
	if outcome.Fault != nil {
		Fail(outcome.Fault.Describe().Message + "\n" + outcome.Fault.Describe().Trace + outcome.Fault.Printed)
	}
	return outcome.Answer
}

func crash(runner *run.Runner, args ...any) language.Crash {
	GinkgoHelper()
	outcome := call(runner, false, args...)
	Expect(outcome.Fault).NotTo(BeNil(), "it returned %v", outcome.Answer)
	return outcome.Fault.Describe()
}

func reject(f signature.Function, text string, banned ...string) *language.Rejection {
	GinkgoHelper()
	_, err := subject.Build(context.Background(), box, request(f, text, banned...))
	var rejection *language.Rejection
	Expect(errors.As(err, &rejection)).To(BeTrue(), "the build gave %v", err)
	return rejection
}

func line(number int) language.Location {
	return language.Location{File: "hw/my work.py", Line: number}
}

func BenchmarkBuild(b *testing.B) {
	box, err := sandbox.New(sandbox.Options{})
	if err != nil {
		b.Fatal(err)
	}
	defer func() { _ = box.Close() }()
	for b.Loop() {
		if _, err := subject.Build(b.Context(), box, request(search, subject.Starter(search, ""), "string-search")); err != nil {
			b.Fatal(err)
		}
	}
}
