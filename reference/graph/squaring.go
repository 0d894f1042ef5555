package graph

import "cmp"

// AllPairsSquaring returns the matrix of distances for the weight matrix a, or
// [ErrNegativeCycle], by squaring it under [MinPlus]. It takes O(V³ log V) time.
func AllPairsSquaring(a [][]int) (dist [][]int, err error) {
	if err := checkWeightMatrix(a); err != nil {
		return nil, err
	}
	var failure error // the first one; the products after it are skipped
	multiply := func(x, y [][]int) (product [][]int) {
		if failure == nil {
			product, failure = MinPlus(x, y)
			failure = cmp.Or(failure, checkDiagonal(product))
		}
		return product
	}
	// Asking for one vertex more covers walks of V edges, and so every cycle.
	dist, err = AllPairsSquaringFunc(len(a)+1, cloneMatrix(a), multiply)
	if err := cmp.Or(err, failure, checkDiagonal(dist)); err != nil {
		return nil, err
	}
	return dist, nil
}

// AllPairsSquaringFunc returns the matrix of distances of a graph with n
// vertices and no negative cycle, in any representation: a is its weight matrix
// and multiply the (min, +) product. With another semiring, such as (or, and),
// it gives that semiring's closure.
//
// It calls multiply ⌈log2(n-1)⌉ times. For n ≤ 2 it returns a itself.
func AllPairsSquaringFunc[M any](n int, a M, multiply func(x, y M) M) (dist M, err error) {
	if err := checkOrder(n); err != nil {
		return dist, err
	}
	// Invariant: any shortest path is at most steps paths that dist already knows.
	dist = a
	for steps := n - 1; steps > 1; steps = (steps + 1) / 2 {
		dist = multiply(dist, dist)
	}
	return dist, nil
}
