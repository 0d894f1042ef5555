package match_test

import (
	"bytes"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"example.com/algograde/reference/match"
)

type matcher func(text, pattern []byte) ([]int, error)

func byNextTable(text, pattern []byte) ([]int, error) {
	return match.NextSearch(text, pattern, match.NextTable(pattern))
}

func byHash(text, pattern []byte) ([]int, error) {
	shifts, _, err := match.RabinKarp(text, pattern, 256, 3)
	return shifts, err
}

func byAutomaton(text, pattern []byte) ([]int, error) {
	alphabet := []byte("dcba$")
	delta, err := match.Transition(pattern, alphabet)
	if err != nil {
		return nil, err
	}
	_, shifts, err := match.AutomatonSearch(text, alphabet, delta)
	return shifts, err
}

var _ = DescribeTableSubtree("searching", func(find matcher) {
	It("agrees with the definition", func() {
		for _, s := range searches() {
			Expect(find(s.text, s.pattern)).To(Equal(bruteShifts(s.text, s.pattern)), "%q", s)
		}
	})

	DescribeTable("reproduces the worked examples", func(pattern, text string, want ...int) {
		Expect(find([]byte(text), []byte(pattern))).To(Equal(want))
	},
		Entry(nil, "aba", "ababacababc", 0, 2, 6),
		Entry(nil, "ababcabab", "abababcbababcababcab", 8),
		Entry(nil, "ababd", "ababcabcabababd", 10),
		Entry(nil, "abaaa", "abaabaaa", 3),
		Entry(nil, "a", "a$a", 0, 2),
	)

	It("refuses an empty pattern", func() {
		Expect(find([]byte("ab"), nil)).Error().To(MatchError(match.ErrEmptyPattern))
	})
},
	Entry("by trying each shift", matcher(match.Naive[byte])),
	Entry("by KMP", matcher(match.KMP[byte])),
	Entry("by the NEXT table", matcher(byNextTable)),
	Entry("by Rabin-Karp", matcher(byHash)),
	Entry("by the automaton", matcher(byAutomaton)),
)

var _ = Describe("KMPFunc", func() {
	It("makes at most 2(n+m) comparisons", func() {
		run := bytes.Repeat([]byte("a"), 2000)
		nearMiss := append(bytes.Clone(run[:500]), 'b')
		for _, s := range append(searches(), search{run, nearMiss}, search{run, run[:500]}) {
			calls := 0
			shifts, err := match.KMPFunc(s.text, s.pattern, func(a, b byte) bool {
				calls++
				return a == b
			})
			Expect(shifts, err).To(Equal(bruteShifts(s.text, s.pattern)))
			Expect(calls).To(BeNumerically("<=", 2*(len(s.text)+len(s.pattern))), "%q", s)
		}
	})
})
