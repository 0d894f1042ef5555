package count_test

import (
	"math"
	"math/big"
	"slices"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"example.com/algograde/reference/count"
	"example.com/algograde/reference/internal/inputs"
)

func upTo(n int) []int {
	numbers := make([]int, n)
	for i := range numbers {
		numbers[i] = i
	}
	return numbers
}

func distinct(values []int) bool {
	return len(slices.Compact(slices.Sorted(slices.Values(values)))) == len(values)
}

var _ = Describe("PascalRow", func() {
	It("is exact in every row that fits", func() {
		for n := range int64(67) {
			var want []int
			for k := range n + 1 {
				exact := new(big.Int).Binomial(n, k)
				Expect(exact.IsInt64()).To(BeTrue())
				want = append(want, int(exact.Int64()))
			}
			Expect(count.PascalRow(int(n))).To(Equal(want))
		}
	})

	It("refuses the others", func() {
		Expect(count.PascalRow(-1)).Error().To(MatchError(ContainSubstring("outside 0..66")))
		Expect(count.PascalRow(67)).Error().To(MatchError(ContainSubstring("outside 0..66")))
	})
})

var _ = Describe("Selections", func() {
	It("agrees with listing them", func() {
		for _, size := range inputs.Exactly(2, upTo(6)...) {
			for _, kind := range inputs.Exactly(2, false, true) {
				n, k, ordered, repeats := size[0], size[1], kind[0], kind[1]
				want := 0
				for _, picked := range inputs.Exactly(k, upTo(n)...) {
					if (ordered || slices.IsSorted(picked)) && (repeats || distinct(picked)) {
						want++
					}
				}
				Expect(count.Selections(n, k, ordered, repeats)).To(Equal(want), "%v %v", size, kind)
			}
		}
	})

	It("agrees with exact arithmetic on large numbers", func() {
		random := inputs.Seeded()
		mod := func(x *big.Int) int { return int(x.Mod(x, big.NewInt(count.Modulus)).Int64()) }
		for _, n := range append(inputs.Ints(random, 30, 300, 1e6), count.Modulus-1) {
			k := 2 + random.IntN(298)
			n64, k64 := int64(n), int64(k)
			Expect(count.Selections(n, k, true, true)).To(Equal(mod(new(big.Int).Exp(big.NewInt(n64), big.NewInt(k64), nil))))
			Expect(count.Selections(n, k, true, false)).To(Equal(mod(new(big.Int).MulRange(n64-k64+1, n64))))
			Expect(count.Selections(n, k, false, true)).To(Equal(mod(new(big.Int).Binomial(n64+k64-1, k64))))
			Expect(count.Selections(n, k, false, false)).To(Equal(mod(new(big.Int).Binomial(n64, k64))))
		}
	})

	It("refuses sizes out of range", func() {
		for _, size := range [][]int{{-1, 0}, {0, -1}, {count.Modulus, 0}, {0, count.Modulus}} {
			Expect(count.Selections(size[0], size[1], false, false)).Error().To(MatchError(ContainSubstring("must be in")))
		}
	})
})

// monotone reports whether indices rise and their values all rise or all fall.
func monotone(values, indices []int) bool {
	rising, falling := true, true
	for k := 1; k < len(indices); k++ {
		i, j := indices[k-1], indices[k]
		rising = rising && i < j && values[i] < values[j]
		falling = falling && i < j && values[i] > values[j]
	}
	return rising || falling
}

var _ = Describe("MonotoneSubsequence", func() {
	It("finds one in a tiny list exactly when there is one", func() {
		for _, values := range inputs.UpTo(5, upTo(5)...) {
			for n := range 3 {
				isAnswer := func(indices []int) bool { return len(indices) == n+1 && monotone(values, indices) }
				indices, err := count.MonotoneSubsequence(values, n)
				if slices.ContainsFunc(inputs.Exactly(n+1, upTo(len(values))...), isAnswer) {
					Expect(isAnswer(indices), err).To(BeTrue(), "%v, n = %d: %v", values, n, indices)
				} else {
					Expect(err).To(MatchError(ContainSubstring("strictly monotone")), "%v, n = %d", values, n)
				}
			}
		}
	})

	It("finds one among n²+1 distinct values, even where n² of them hold none", func() {
		random := inputs.Seeded()
		for n := range 40 {
			tight := make([]int, n*n) // n falling runs of n, each above the one before
			for i := range tight {
				tight[i] = 2 * (i/n*n + n - i%n)
			}
			Expect(count.MonotoneSubsequence(tight, n)).Error().To(HaveOccurred())
			extended := slices.Insert(tight, random.IntN(n*n+1), 2*random.IntN(n*n+1)+1)
			for _, values := range [][]int{extended, random.Perm(n*n + 1)} {
				indices, err := count.MonotoneSubsequence(values, n)
				Expect(indices, err).To(HaveLen(n + 1))
				Expect(monotone(values, indices)).To(BeTrue(), "%v: %v", values, indices)
			}
		}
	})

	It("refuses a negative n", func() {
		Expect(count.MonotoneSubsequence([]int{1}, -1)).Error().To(MatchError(ContainSubstring("n is -1")))
	})
})

var _ = Describe("InclusionExclusion", func() {
	It("agrees with counting one by one", func() {
		random := inputs.Seeded()
		lists := inputs.UpTo(3, 1, 2, 3, 4, 5, 6)
		for range 50 {
			lists = append(lists, inputs.Ints(random, 15, 2, 60))
		}
		for _, divisors := range lists {
			want := 0
			for limit := range 2000 {
				if limit > 0 && !slices.ContainsFunc(divisors, func(d int) bool { return limit%d == 0 }) {
					want++
				}
				if limit < 32 || limit == 1999 {
					Expect(count.InclusionExclusion(limit, divisors)).To(Equal(want), "%d %v", limit, divisors)
				}
			}
		}
	})

	It("copes with a least common multiple past the range of int", func() {
		const limit, a, b = math.MaxInt, 1 << 40, 1<<40 + 1
		Expect(count.InclusionExclusion(limit, []int{a, b})).To(Equal(limit - limit/a - limit/b))
	})

	It("refuses a negative limit and a divisor below 1", func() {
		Expect(count.InclusionExclusion(-1, nil)).Error().To(MatchError(ContainSubstring("limit is -1")))
		Expect(count.InclusionExclusion(9, []int{2, 0})).Error().To(MatchError(ContainSubstring("divisor 1 is 0")))
	})
})
