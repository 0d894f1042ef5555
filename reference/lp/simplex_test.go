package lp_test

import (
	"math/big"
	"slices"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"example.com/algograde/reference/internal/inputs"
	"example.com/algograde/reference/lp"
)

// eliminate solves a program by Fourier-Motzkin elimination. It adds a variable
// z ≤ c·x and removes the others, which leaves bounds on z alone. An inequality
// is the coefficients of x, that of z, and the right-hand side.
func eliminate(a [][]int, b, c []int) (lp.Status, *big.Rat) {
	n := len(c)
	goal := make([]int, n+2)
	for j := range c {
		goal[j] = -c[j]
	}
	goal[n] = 1
	system := [][]int{goal}
	for i := range a {
		system = append(system, append(slices.Clone(a[i]), 0, b[i]))
	}
	for j := range n {
		system = without(j, system)
	}
	status, best := lp.Unbounded, new(big.Rat)
	for _, inequality := range system {
		z, bound := int64(inequality[n]), int64(inequality[n+1])
		if z == 0 && bound < 0 {
			return lp.Infeasible, nil
		}
		if z > 0 && (status == lp.Unbounded || big.NewRat(bound, z).Cmp(best) < 0) {
			status, best = lp.Optimal, big.NewRat(bound, z)
		}
	}
	return status, best
}

// without combines each upper bound on variable j with each lower bound.
func without(j int, system [][]int) (rest [][]int) {
	for _, upper := range system {
		if upper[j] == 0 {
			rest = append(rest, upper)
		}
		for _, lower := range system {
			if upper[j] > 0 && lower[j] < 0 {
				sum := make([]int, len(upper))
				for k := range sum {
					sum[k] = upper[j]*lower[k] - lower[j]*upper[k]
				}
				rest = append(rest, sum)
			}
		}
	}
	return rest
}

func dot(coefficients []int, x []*big.Rat) *big.Rat {
	sum := new(big.Rat)
	for j, coefficient := range coefficients {
		sum.Add(sum, new(big.Rat).Mul(big.NewRat(int64(coefficient), 1), x[j]))
	}
	return sum
}

func expectOutcome(a [][]int, b, c []int, want lp.Status, best *big.Rat) {
	GinkgoHelper()
	status, x, err := lp.Simplex(a, b, c)
	Expect(status, err).To(Equal(want), "%v %v %v", a, b, c)
	if want != lp.Optimal {
		Expect(x).To(BeNil())
		return
	}
	Expect(x).To(HaveLen(len(c)))
	Expect(dot(c, x).String()).To(Equal(best.String()), "%v %v %v", a, b, c)
	for i := range a {
		Expect(dot(a[i], x).Cmp(big.NewRat(int64(b[i]), 1))).NotTo(Equal(1), "%v %v %v", a, b, c)
	}
}

var _ = Describe("Simplex", func() {
	It("agrees with elimination on all programs of up to 2 variables and constraints over -1, 0, 1", func() {
		for n := range 3 {
			vectors := inputs.Exactly(n, -1, 0, 1)
			for _, a := range inputs.UpTo(2, vectors...) {
				for _, b := range inputs.Exactly(len(a), -1, 0, 1) {
					for _, c := range vectors {
						status, best := eliminate(a, b, c)
						expectOutcome(a, b, c, status, best)
					}
				}
			}
		}
	})

	It("agrees with it on random programs of each outcome", func() {
		random := inputs.Seeded()
		seen := map[lp.Status]int{}
		for range 3000 {
			m, n, size := 1+random.IntN(8), 1+random.IntN(3), 1+random.IntN(6)
			a := slices.Collect(slices.Chunk(inputs.Ints(random, m*n, -size, size), n))
			b, c := inputs.Ints(random, m, -size, 2*size), inputs.Ints(random, n, -size, size)
			status, best := eliminate(a, b, c)
			expectOutcome(a, b, c, status, best)
			seen[status]++
		}
		Expect([]int{seen[lp.Optimal], seen[lp.Infeasible], seen[lp.Unbounded]}).To(HaveEach(BeNumerically(">", 300)))
	})

	It("finds a planted optimum where far more constraints meet than there are variables", func() {
		const m, n = 30, 10
		random := inputs.Seeded()
		for range 10 {
			a := slices.Collect(slices.Chunk(inputs.Ints(random, m*n, -1000, 1000), n))
			point, b, c, best := inputs.Ints(random, n, -9, 9), make([]int, m), make([]int, n), 0
			// Every constraint is tight at point, and c is a non-negative mix of them.
			for i, share := range inputs.Ints(random, m, 0, 2) {
				for j := range n {
					b[i] += a[i][j] * point[j]
					c[j] += share * a[i][j]
				}
				best += share * b[i]
			}
			expectOutcome(a, b, c, lp.Optimal, big.NewRat(int64(best), 1))
		}
	})

	It("refuses shapes that do not fit", func() {
		Expect(lp.Simplex([][]int{{1}}, nil, []int{1})).Error().To(MatchError(ContainSubstring("b has 0")))
		Expect(lp.Simplex([][]int{{1}}, []int{1}, nil)).Error().To(MatchError(ContainSubstring("c has 0")))
	})
})
