package match_test

import (
	"bytes"
	"math"
	"math/big"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"example.com/algograde/reference/internal/inputs"
	"example.com/algograde/reference/match"
)

// bruteValue adds up digit·base^place exactly, and only then takes the remainder.
func bruteValue[D byte | int](digits []D, base, modulus int) int {
	sum := new(big.Int)
	for i, digit := range digits {
		term := new(big.Int).Exp(big.NewInt(int64(base)), big.NewInt(int64(len(digits)-1-i)), nil)
		sum.Add(sum, term.Mul(term, big.NewInt(int64(digit))))
	}
	return int(sum.Mod(sum, big.NewInt(int64(modulus))).Int64())
}

var _ = Describe("hashing a text", func() {
	// Pairs of base and modulus, from the least to the greatest allowed.
	hashes := inputs.Exactly(2, 1, 2, 13, 1<<16, 1<<31-1, 1<<31)
	hashes = append(hashes, []int{math.MaxInt, 1<<31 - 1})

	It("evaluates digits without overflow", func() {
		random := inputs.Seeded()
		for _, h := range hashes {
			for _, digits := range append(inputs.UpTo(3, 0, 1, math.MaxInt), inputs.Ints(random, 40, 0, 1<<31)) {
				Expect(match.Horner(digits, h[0], h[1])).To(Equal(bruteValue(digits, h[0], h[1])), "%v %v", digits, h)
			}
		}
	})

	It("hashes each window, and sorts the hits into true and spurious", func() {
		texts := append(inputs.UpTo[byte](4, 1, 255), letters(inputs.Ints(inputs.Seeded(), 100, 0, 255)))
		for _, h := range hashes {
			for _, text := range texts {
				for _, pattern := range inputs.UpTo[byte](3, 1, 255)[1:] {
					windows, falseHits := []int{}, []int{}
					for shift := 0; shift+len(pattern) <= len(text); shift++ {
						window := text[shift : shift+len(pattern)]
						windows = append(windows, bruteValue(window, h[0], h[1]))
						if windows[shift] == bruteValue(pattern, h[0], h[1]) && !bytes.Equal(window, pattern) {
							falseHits = append(falseHits, shift)
						}
					}
					Expect(match.RollingHash(text, len(pattern), h[0], h[1])).To(Equal(windows), "%v %v", text, h)
					shifts, spurious, err := match.RabinKarp(text, pattern, h[0], h[1])
					Expect(shifts, err).To(Equal(bruteShifts(text, pattern)))
					Expect(spurious).To(Equal(falseHits), "%v %v %v", text, pattern, h)
				}
			}
		}
	})

	It("reproduces the worked example of the additive hash", func() {
		shifts, spurious, err := match.RabinKarp([]byte("ccaccaaedba"), []byte("dba"), 1, 1000003)
		Expect(shifts, err).To(Equal([]int{8}))
		Expect(spurious).To(Equal([]int{0, 1, 2, 3, 5}))
	})

	DescribeTable("refuses", func(base, modulus int, message string) {
		refusal := MatchError(ContainSubstring(message))
		Expect(match.Horner([]int{1}, base, modulus)).Error().To(refusal)
		Expect(match.RollingHash(nil, 1, base, modulus)).Error().To(refusal)
		Expect(match.RabinKarp(nil, []byte("a"), base, modulus)).Error().To(refusal)
	},
		Entry("base 0", 0, 13, "the base is 0"),
		Entry("modulus 0", 10, 0, "the modulus is 0"),
		Entry("a modulus that could overflow", 10, 1<<31+1, "outside 1..2^31"),
	)

	It("refuses a negative digit and an empty window", func() {
		Expect(match.Horner([]int{1, -1}, 10, 13)).Error().To(MatchError(ContainSubstring("digit 1 is -1")))
		Expect(match.RollingHash(nil, 0, 10, 13)).Error().To(MatchError(ContainSubstring("width is 0")))
	})
})
