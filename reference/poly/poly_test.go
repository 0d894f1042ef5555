package poly_test

import (
	"fmt"
	"math"
	"math/big"
	"math/bits"
	"slices"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"example.com/algograde/reference/internal/inputs"
	"example.com/algograde/reference/poly"
)

const modulus = poly.Modulus

func mod(x int) int { return (x%modulus + modulus) % modulus }

func bruteProduct(a, b []int) []int {
	product := make([]int, len(a)+len(b)-1)
	for i := range a {
		for j := range b {
			product[i+j] = mod(product[i+j] + mod(a[i])*mod(b[j]))
		}
	}
	return product
}

func valueAt(p []int, x int) int {
	value := 0
	for _, coefficient := range slices.Backward(p) {
		value = mod(value*x + coefficient)
	}
	return value
}

var _ = Describe("multiplying", func() {
	It("agrees with the definition on all tiny inputs, reduced or not", func() {
		tiny := inputs.UpTo(3, 0, 1, modulus-1, math.MinInt, math.MaxInt)[1:]
		for _, a := range tiny {
			for _, b := range tiny {
				Expect(poly.Multiply(a, b)).To(Equal(bruteProduct(a, b)), "%v %v", a, b)
				if len(b) == 2 {
					Expect(poly.MultiplyLinear(a, b[0], b[1])).To(Equal(bruteProduct(a, b)), "%v %v", a, b)
				}
			}
		}
	})

	It("agrees with it on either side of each transform size, and changes no argument", func() {
		random := inputs.Seeded()
		for _, lengths := range inputs.Exactly(2, 1, 24, 25, 32, 33, 34, 40, 41, 64, 65, 104, 105, 256, 257, 258) {
			for _, low := range []int{0, modulus - 1} {
				a, b := inputs.Ints(random, lengths[0], low, modulus-1), inputs.Ints(random, lengths[1], low, modulus-1)
				before := slices.Concat(a, b)
				Expect(poly.Multiply(a, b)).To(Equal(bruteProduct(a, b)), "lengths %v", lengths)
				Expect(slices.Concat(a, b)).To(Equal(before))
			}
		}
	})

	It("refuses an empty argument", func() {
		Expect(poly.Multiply(nil, []int{1})).Error().To(MatchError(poly.ErrEmpty))
		Expect(poly.Multiply([]int{1}, nil)).Error().To(MatchError(poly.ErrEmpty))
		Expect(poly.MultiplyLinear(nil, 1, 1)).Error().To(MatchError(poly.ErrEmpty))
		Expect(poly.Product(nil, bruteProduct)).Error().To(MatchError(poly.ErrEmpty))
	})

	It("refuses a degree that the transform cannot reach", func() {
		long := make([]int, poly.MaxDegree+1)
		Expect(poly.Multiply(long, []int{1, 1})).Error().To(MatchError(poly.ErrTooLong))
		Expect(poly.FromRoots(long)).Error().To(MatchError(poly.ErrTooLong))
	})
})

var _ = Describe("Product", func() {
	It("uses each factor once, in order", func() {
		for d := 1; d <= 40; d++ {
			factors := inputs.Exactly(1, inputs.Ints(inputs.Seeded(), d, 0, 1000)...)
			join := func(a, b []int) []int { return slices.Concat(a, b) }
			Expect(poly.Product(factors, join)).To(Equal(slices.Concat(factors...)))
		}
	})

	It("costs at most d·L(d)²/2 + 4d on d linear factors", func() {
		for d := 1; d <= 1100; d++ {
			cost := 0
			multiply := func(a, b int) int { // on degrees
				if k := max(a, b); min(a, b) == 1 {
					cost += k
				} else {
					cost += k * bits.Len(uint(k))
				}
				return a + b
			}
			Expect(poly.Product(slices.Repeat([]int{1}, d), multiply)).To(Equal(d))
			log := bits.Len(uint(d))
			Expect(cost).To(BeNumerically("<=", d*log*log/2+4*d), "d = %d", d)
		}
	})
})

var _ = Describe("the root polynomial", func() {
	It("is the product of the factors x - r", func() {
		random := inputs.Seeded()
		lists := inputs.UpTo(4, -2, 0, 1, modulus, math.MinInt)
		for _, n := range []int{47, 48, 49, 63, 64, 65, 128, 300, 512} {
			lists = append(lists, inputs.Ints(random, n, -2*modulus, 2*modulus))
		}
		for _, roots := range lists {
			want := []int{1}
			for _, root := range roots {
				want = bruteProduct(want, []int{-mod(root), 1})
			}
			Expect(poly.FromRoots(roots)).To(Equal(want), "%v", roots)
		}
	})

	It("has the right values at degree 50,000", func() {
		random := inputs.Seeded()
		roots := inputs.Ints(random, 50000, 0, modulus-1)
		p, err := poly.FromRoots(roots)
		Expect(len(p), err).To(Equal(len(roots) + 1))
		for _, x := range inputs.Ints(random, 3, 0, modulus-1) {
			want := 1
			for _, root := range roots {
				want = mod(want * (x - root))
			}
			Expect(valueAt(p, x)).To(Equal(want))
		}
	})

	It("has exactly the coefficients of Vieta's formulas", func() {
		lists := append(inputs.UpTo(4, -20, 0, 3, math.MinInt), inputs.Ints(inputs.Seeded(), 12, -1e9, 1e9))
		for _, roots := range lists {
			want := slices.Repeat([]*big.Int{big.NewInt(0)}, len(roots)+1)
			for subset := range uint(1) << len(roots) {
				term := big.NewInt(1)
				for i, root := range roots {
					if subset>>i&1 == 1 {
						term.Neg(term.Mul(term, big.NewInt(int64(root))))
					}
				}
				degree := len(roots) - bits.OnesCount(subset)
				want[degree] = term.Add(term, want[degree])
			}
			Expect(fmt.Sprint(poly.FromRootsExact(roots))).To(Equal(fmt.Sprint(want)), "%v", roots)
		}
	})
})
