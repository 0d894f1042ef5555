package poly

import "math/big"

// FromRoots returns the monic polynomial (x - r1)···(x - rn); no roots give the
// constant 1. Roots may be negative and may repeat. It takes the [Product] of
// the factors over the transform of [Multiply], in O(n log² n) time.
func FromRoots(roots []int) ([]int, error) {
	if len(roots) > MaxDegree {
		return nil, ErrTooLong
	}
	if len(roots) == 0 {
		return []int{1}, nil
	}
	factors := make([][]residue, len(roots))
	for i, root := range roots {
		factors[i] = []residue{residue(0).minus(reduce(root)), 1}
	}
	var transform ntt
	return toInts(halve(factors, transform.multiply)), nil
}

// FromRootsExact is [FromRoots] over the integers, for any number of roots.
// It multiplies in one factor at a time, which takes O(n²) operations, each
// between a big integer and a machine word.
func FromRootsExact(roots []int) []*big.Int {
	p := make([]*big.Int, 1, len(roots)+1)
	p[0] = big.NewInt(1)
	for _, root := range roots {
		// Coefficient i of p·(x - r) is p[i-1] - r·p[i]. Going down, p[i-1] is still old.
		minusRoot := new(big.Int).Neg(big.NewInt(int64(root)))
		p = append(p, new(big.Int))
		for i := len(p) - 1; i > 0; i-- {
			p[i].Mul(p[i], minusRoot)
			p[i].Add(p[i], p[i-1])
		}
		p[0].Mul(p[0], minusRoot)
	}
	return p
}
