package graph

import (
	"cmp"
	"fmt"
)

// FloydWarshall returns A(k) for the weight matrix a: entry [u][v] is the weight
// of the lightest path from u to v whose inner vertices are all below k, or
// [Inf]. So A(0) is a copy of a, and A(len(a)) is the matrix of distances. If
// such paths close a negative cycle, the error is [ErrNegativeCycle]. It takes
// O((k+1)·V²) time.
func FloydWarshall(a [][]int, k int) (dist [][]int, err error) {
	if k < 0 || k > len(a) {
		return nil, fmt.Errorf("graph: k is %d, outside 0..%d", k, len(a))
	}
	if err := checkWeightMatrix(a); err != nil {
		return nil, err
	}
	dist = cloneMatrix(a)
	// Invariant: dist is A(via). One matrix is enough, because a round changes
	// neither the row nor the column that it reads.
	for via := range k {
		if err := cmp.Or(checkDiagonal(dist), checkDistances(dist[via])); err != nil {
			return nil, err
		}
		for _, row := range dist {
			if err := checkDistances(row[via : via+1]); err != nil {
				return nil, err
			}
			relaxRow(row, row[via], dist[via])
		}
	}
	if err := checkDiagonal(dist); err != nil {
		return nil, err
	}
	return dist, nil
}
