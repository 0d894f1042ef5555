package exercises

import (
	"fmt"
	"math/bits"

	"example.com/algograde/reference/poly"
)

var polynomialBindings = map[string]Binding{
	"multiply-linear":       {Solve: poly.MultiplyLinear},
	"poly-multiply":         {Solve: poly.Multiply},
	"root-polynomial-exact": {Solve: exactRootPolynomial},
	"root-polynomial-split": {Solve: productOfFactors, Valid: validFactors, Multiply: multiplyAtCost},
	"root-polynomial":       {Solve: poly.FromRoots},
}

// exactRootPolynomial relies on the exercise's limits, under which no
// coefficient passes 20^12.
func exactRootPolynomial(roots []int) []int {
	var coefficients []int
	for _, coefficient := range poly.FromRootsExact(roots) {
		coefficients = append(coefficients, int(coefficient.Int64()))
	}
	return coefficients
}

func validFactors(factors [][]int) error {
	for i, factor := range factors {
		if len(factor) != 2 || factor[0] < 0 || factor[0] >= poly.Modulus || factor[1] != 1 {
			return fmt.Errorf("factor %d must be x − r, written [c, 1] with c = −r reduced to 0..%d", i, poly.Modulus-1)
		}
	}
	return nil
}

func productOfFactors(factors [][]int) ([]int, error) {
	roots := make([]int, len(factors))
	for i, factor := range factors {
		roots[i] = -factor[0]
	}
	return poly.FromRoots(roots)
}

// multiplyAtCost charges the larger degree k if either side is linear, and
// k·⌈log2(k+1)⌉ otherwise.
func multiplyAtCost(a, b []int) (product []int, cost int) {
	// No side is empty, and the grader stops a call before its products outgrow poly.MaxDegree.
	product, _ = poly.Multiply(a, b)
	k := max(len(a), len(b)) - 1
	if min(len(a), len(b)) == 2 {
		return product, k
	}
	return product, k * bits.Len(uint(k))
}
