package cpp

import (
	"context"
	"errors"
	"testing"
	"time"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"example.com/algograde/grader/internal/intake"
	"example.com/algograde/grader/internal/language"
	"example.com/algograde/grader/internal/run"
	"example.com/algograde/grader/internal/sandbox"
	"example.com/algograde/grader/internal/signature"
)

func TestCpp(t *testing.T) {
	RegisterFailHandler(Fail)
	RunSpecs(t, "Cpp")
}

const memory = 512 << 20

var box *sandbox.Box

var _ = BeforeSuite(func() {
	box = must(sandbox.New(sandbox.Options{}))
	DeferCleanup(box.Close)
})

func must[T any](v T, err error) T {
	GinkgoHelper()
	Expect(err).NotTo(HaveOccurred())
	return v
}

// request asks for the function solve, from paths and texts in turn, the solution first.
func request(declared string, pathsAndTexts ...string) language.Request {
	GinkgoHelper()
	var files []intake.File
	for i := 0; i < len(pathsAndTexts); i += 2 {
		files = append(files, intake.File{Path: pathsAndTexts[i], Text: pathsAndTexts[i+1]})
	}
	return language.Request{
		Function: must(signature.Parse("solve", declared)), Solution: files[0], Neighbours: files[1:],
		Memory: memory, Progress: func(string) {},
	}
}

func built(r language.Request) *run.Runner {
	GinkgoHelper()
	program := must(New().Build(context.Background(), box, r))
	runner := &run.Runner{Box: box, Program: program, Function: r.Function, Memory: memory, Output: 1 << 20, Slowdown: 2}
	DeferCleanup(func() { runner.Stop() })
	return runner
}

func rejected(r language.Request) *language.Rejection {
	GinkgoHelper()
	_, err := New().Build(context.Background(), box, r)
	var rejection *language.Rejection
	Expect(errors.As(err, &rejection)).To(BeTrue(), "the error was %v", err)
	Expect(rejection.Message).NotTo(Or(ContainSubstring("algograde"), ContainSubstring("submission")))
	return rejection
}

func call(runner *run.Runner, timed bool, args ...any) run.Outcome {
	GinkgoHelper()
	return must(runner.Call(context.Background(), run.Call{Args: args, CPU: 10 * time.Second, MaxAnswer: 1 << 26, Timed: timed}))
}

func answer(runner *run.Runner, args ...any) any {
	GinkgoHelper()
	outcome := call(runner, false, args...)
	if outcome.Fault != nil {
		Fail(outcome.Fault.Describe().Message + "\n" + outcome.Fault.Printed)
	}
	return outcome.Answer
}

func at(file string, line int) language.Location { return language.Location{File: file, Line: line} }
