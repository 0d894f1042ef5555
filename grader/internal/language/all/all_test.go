package all_test

import (
	"context"
	"testing"
	"time"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"example.com/algograde/grader/internal/intake"
	"example.com/algograde/grader/internal/language"
	"example.com/algograde/grader/internal/language/all"
	"example.com/algograde/grader/internal/run"
	"example.com/algograde/grader/internal/sandbox"
	"example.com/algograde/grader/internal/signature"
	"example.com/algograde/grader/internal/value"
)

func TestLanguages(t *testing.T) {
	RegisterFailHandler(Fail)
	RunSpecs(t, "every language")
}

var _ = Describe("a signature that no built-in exercise has", func() {
	for _, l := range all.Languages() {
		DescribeTable("has a starter that builds and answers in "+l.Info().Title, func(ctx context.Context, id, text, input string) {
			f, err := signature.Parse(id, text)
			Expect(err).NotTo(HaveOccurred())
			args, err := value.InputFromJSON(f, []byte(input))
			Expect(err).NotTo(HaveOccurred())
			box, err := sandbox.New(sandbox.Options{})
			Expect(err).NotTo(HaveOccurred())
			DeferCleanup(box.Close)

			starter := intake.File{Path: l.FileName(id), Text: l.Starter(f, `A summary with */ and """ and \u in it.`)}
			Expect(l.Defines(starter, id)).To(BeTrue())
			program, err := l.Build(ctx, box, language.Request{Function: f, Solution: starter, Memory: 512 << 20, Progress: func(string) {}})
			Expect(err).NotTo(HaveOccurred())
			runner := run.Runner{Box: box, Program: program, Function: f, Memory: 512 << 20, Output: 1 << 20, Slowdown: 1}
			defer runner.Stop()
			for _, timed := range []bool{false, true} {
				outcome, err := runner.Call(ctx, run.Call{Args: args, CPU: 10 * time.Second, MaxAnswer: 1 << 10, Timed: timed})
				Expect(err).NotTo(HaveOccurred())
				Expect(outcome.Fault).To(BeNil())
			}
		},
			Entry("with keywords for names", "check",
				"(class: list[str], int: list[bool], len: float, new: list[list[edge]], from: distance) -> (long: list[float], is: bool, func: str, e: edge)",
				`{"class": ["", "a"], "int": [true], "len": 0.5, "new": [[], [[0, 1, 2]]], "from": "inf"}`),
			Entry("with an optional scalar", "find-2-sum", "(heap: list[list[item]], less: less, equal: equal) -> int | None", `{"heap": [[1]]}`),
		)
	}
})
