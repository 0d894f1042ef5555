package match_test

import (
	"slices"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"example.com/algograde/reference/match"
)

var _ = Describe("the tables", func() {
	abc := []byte("abc")

	It("agree with their definitions", func() {
		for _, pattern := range patterns() {
			Expect(match.Prefix(pattern)).To(Equal(brutePrefix(pattern)), "%s", pattern)
			Expect(match.NextTable(pattern)).To(Equal(bruteNext(pattern)), "%s", pattern)
			want := make([][]int, len(pattern)+1)
			for q := range want {
				for _, letter := range abc {
					want[q] = append(want[q], bruteSuffix(pattern, append(slices.Clone(pattern[:q]), letter)))
				}
			}
			Expect(match.Transition(pattern, abc)).To(Equal(want), "%s", pattern)
		}
	})

	It("give the suffix function of each prefix of a text", func() {
		for _, s := range searches() {
			want := make([]int, len(s.text)+1)
			for i := range want {
				want[i] = bruteSuffix(s.pattern, s.text[:i])
			}
			Expect(match.Suffix(s.pattern, s.text)).To(Equal(want[len(s.text)]), "%q", s)
			delta, err := match.Transition(s.pattern, abc)
			Expect(err).NotTo(HaveOccurred())
			states, _, err := match.AutomatonSearch(s.text, abc, delta)
			Expect(states, err).To(Equal(want), "%q", s)
		}
	})

	It("are defined for the empty pattern", func() {
		Expect(match.Prefix([]byte{})).To(BeEmpty())
		Expect(match.NextTable([]byte{})).To(Equal([]int{0}))
		Expect(match.Suffix(nil, abc)).To(Equal(0))
	})

	DescribeTable("Prefix", func(pattern string, want ...int) {
		Expect(match.Prefix([]byte(pattern))).To(Equal(want))
	},
		Entry(nil, "ababaca", 0, 0, 1, 2, 3, 0, 1),
		Entry(nil, "ababcabab", 0, 0, 1, 2, 0, 1, 2, 3, 4),
		Entry(nil, "abcdabeabf", 0, 0, 0, 0, 1, 2, 0, 1, 2, 0),
		Entry(nil, "aabcadaabe", 0, 1, 0, 0, 1, 0, 1, 2, 3, 0),
		Entry(nil, "aaaaaaaa", 0, 1, 2, 3, 4, 5, 6, 7),
	)

	DescribeTable("NextTable", func(pattern string, want ...int) {
		Expect(match.NextTable([]byte(pattern))).To(Equal(want))
	},
		Entry(nil, "abcabcacab", 0, 1, 1, 0, 1, 1, 0, 5, 0, 1, 3),
		Entry(nil, "ababaca", 0, 1, 0, 1, 0, 4, 0, 2),
		Entry(nil, "abaa", 0, 1, 0, 2, 2),
	)

	DescribeTable("Suffix", func(x string, want int) {
		Expect(match.Suffix([]byte("ab"), []byte(x))).To(Equal(want))
	}, Entry(nil, "", 0), Entry(nil, "ccaca", 1), Entry(nil, "ccab", 2))

	DescribeTable("NextSearch refuses a table", func(table []int, message string) {
		Expect(match.NextSearch(abc, []byte("ab"), table)).Error().To(MatchError(ContainSubstring(message)))
	},
		Entry("that is short", []int{0, 1}, "needs 3"),
		Entry("that would loop", []int{0, 2, 1}, "NEXT(2) is 2"),
		Entry("with a negative entry", []int{-1, 1, 1}, "NEXT(1) is -1"),
	)

	DescribeTable("Transition refuses an alphabet", func(alphabet, message string) {
		Expect(match.Transition(abc, []byte(alphabet))).Error().To(MatchError(ContainSubstring(message)))
	},
		Entry("that lacks a letter", "ab", "element 2 of the pattern"),
		Entry("that repeats one", "abca", "letters 0 and 3"),
	)

	DescribeTable("AutomatonSearch refuses", func(alphabet string, delta [][]int, message string) {
		_, _, err := match.AutomatonSearch([]byte("ab"), []byte(alphabet), delta)
		Expect(err).To(MatchError(ContainSubstring(message)))
	},
		Entry("an unknown letter", "a", [][]int{{1}, {1}}, "element 1 of the text"),
		Entry("a repeated letter", "aa", [][]int{{1, 1}, {1, 1}}, "letters 0 and 1"),
		Entry("a lone state", "ab", [][]int{{0, 0}}, "at least 2 rows"),
		Entry("a short row", "ab", [][]int{{1, 0}, {1}}, "row 1 of the table has 1"),
		Entry("a state past the last", "ab", [][]int{{1, 0}, {2, 0}}, "state 2"),
		Entry("a skipped state", "ab", [][]int{{2, 0}, {1, 2}, {1, 0}}, "state 2"),
		Entry("a negative state", "ab", [][]int{{1, -1}, {1, 0}}, "state -1"),
	)
})
