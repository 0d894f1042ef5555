package exercises

import (
	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"
)

var _ = Describe("the preconditions of the string exercises", func() {
	It("admits only the pattern's own NEXT table", func() {
		Expect(validNextTable("abaa", []int{0, 1, 0, 2, 2})).To(Succeed())
		Expect(validNextTable("abaa", []int{0, 1, 0, 2, 1})).To(MatchError(ContainSubstring("NEXT(5) as 1")))
		Expect(validNextTable("abaa", []int{0, 1, 0, 2})).To(MatchError(ContainSubstring("has 4 entries")))
	})

	It("admits an alphabet in any order, if it is complete and has no repeats", func() {
		Expect(validAlphabet("c ba", "text", "a b")).To(Succeed())
		Expect(validAlphabet("aba", "text", "ab")).To(MatchError(ContainSubstring("'a' twice")))
		Expect(validAlphabet("ab", "text", "abc")).To(MatchError(ContainSubstring("the text holds 'c'")))
	})

	It("admits a pattern's automaton", func() {
		Expect(validAutomaton("ba", [][]int{{0, 1}, {0, 2}, {0, 2}})).To(Succeed())
	})

	DescribeTable("refuses a table that is no pattern's automaton",
		func(delta [][]int, reason string) {
			Expect(validAutomaton("ab", delta)).To(MatchError(ContainSubstring(reason)))
		},
		Entry("one row", [][]int{{0, 0}}, "at least 2 rows"),
		Entry("a long row", [][]int{{0, 0, 1}, {1, 0}}, "row 0 of delta has 3 entries"),
		Entry("a state out of reach", [][]int{{1, 0}, {1, 0}, {1, 0}}, "from state 1 to state 2"),
		Entry("two ways forward", [][]int{{1, 1}, {1, 0}}, "row 0 of delta is"),
		Entry("a last row that restarts", [][]int{{1, 0}, {2, 0}, {1, 0}}, "row 2 of delta is"),
	)
})
