package graph

import (
	"cmp"
	"fmt"
	"slices"
)

// MinPlus returns the (min, +) product of a p×q and a q×r matrix: entry [i][j]
// is the least a[i][k] + b[k][j], where [Inf] plus anything is Inf. It takes
// O(p·q·r) time.
func MinPlus(a, b [][]int) ([][]int, error) {
	width := 0
	if len(b) > 0 {
		width = len(b[0])
	}
	if err := cmp.Or(checkMatrix(a, len(b)), checkMatrix(b, width)); err != nil {
		return nil, err
	}
	product := make([][]int, len(a))
	for i := range a {
		product[i] = filled(width, Inf)
		for k := range b {
			relaxRow(product[i], a[i][k], b[k])
		}
	}
	return product, nil
}

// BoundedPaths returns D(m) for the weight matrix a: entry [u][v] is the weight
// of the lightest walk from u to v with at most m edges, or [Inf]. It is defined
// even with negative cycles. Each step is a [MinPlus] product, D(k+1) = D(k)·a,
// so it takes O(m·V³) time; it stops once a step changes nothing.
func BoundedPaths(a [][]int, m int) (dist [][]int, err error) {
	if m < 0 {
		return nil, fmt.Errorf("graph: the bound on edges is %d; it must not be negative", m)
	}
	if err := checkWeightMatrix(a); err != nil {
		return nil, err
	}
	dist = identity(len(a))
	for range m {
		longer, err := MinPlus(dist, a)
		if err != nil {
			return nil, err
		}
		if slices.EqualFunc(longer, dist, slices.Equal) {
			break
		}
		dist = longer
	}
	return dist, nil
}

// AllPairsMinPlus returns the matrix of distances for the weight matrix a, or
// [ErrNegativeCycle], by extending paths one edge at a time with [BoundedPaths].
// It takes O(V⁴) time.
func AllPairsMinPlus(a [][]int) (dist [][]int, err error) {
	// A path needs at most V-1 edges; one more closes any negative cycle.
	if dist, err = BoundedPaths(a, len(a)); err != nil {
		return nil, err
	}
	if err := checkDiagonal(dist); err != nil {
		return nil, err
	}
	return dist, nil
}
