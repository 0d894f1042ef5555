package graph

import "slices"

// Matrix returns the weight matrix of a graph: entry [u][v] is the weight of the
// lightest edge from u to v, or [Inf]. The diagonal is 0, except where a
// self-loop is negative. It takes O(V²+E) time.
func Matrix(n int, edges []Edge) ([][]int, error) {
	if err := checkWeightedEdges(n, edges); err != nil {
		return nil, err
	}
	a := identity(n)
	for _, e := range edges {
		a[e.From][e.To] = min(a[e.From][e.To], e.Weight)
	}
	return a, nil
}

// identity returns the weight matrix of n vertices and no edges, which is the
// identity of the (min, +) product.
func identity(n int) [][]int {
	a := make([][]int, n)
	for v := range a {
		a[v] = startingAt(n, v)
	}
	return a
}

func cloneMatrix(a [][]int) [][]int {
	clone := make([][]int, len(a))
	for i, row := range a {
		clone[i] = slices.Clone(row)
	}
	return clone
}

// relaxRow lowers each row[j] to toVia + fromVia[j], the length of a path by way
// of some vertex, where that is less. Inf plus anything is Inf.
func relaxRow(row []int, toVia int, fromVia []int) {
	if toVia == Inf {
		return
	}
	row = row[:len(fromVia)] // lets the compiler drop the bounds checks
	for j, onward := range fromVia {
		if onward != Inf {
			row[j] = min(row[j], toVia+onward)
		}
	}
}

// checkDiagonal reports a vertex that has a negative path to itself.
func checkDiagonal(dist [][]int) error {
	for v := range dist {
		if dist[v][v] < 0 {
			return ErrNegativeCycle
		}
	}
	return nil
}
