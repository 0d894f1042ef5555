package exercises

import (
	"fmt"

	"example.com/algograde/reference/graph"
)

// maxPathWeight bounds n times any weight, and so the weight of every path.
const maxPathWeight = 1 << 50

func tooHeavy(n, weight int) bool {
	limit := maxPathWeight / max(n, 1)
	return weight < -limit || weight > limit
}

func validEnds(n int, edges []graph.Edge) error {
	for i, e := range edges {
		if min(e.From, e.To) < 0 || max(e.From, e.To) >= n {
			return fmt.Errorf("edge %d joins %d to %d, but the vertices are 0..%d", i, e.From, e.To, n-1)
		}
	}
	return nil
}

func validWeighted(n int, edges []graph.Edge) error {
	for i, e := range edges {
		if tooHeavy(n, e.Weight) {
			return fmt.Errorf("edge %d weighs %d, but n times a weight must be within ±2^50", i, e.Weight)
		}
	}
	return validEnds(n, edges)
}

func validNonNegative(n int, edges []graph.Edge) error {
	for i, e := range edges {
		if e.Weight < 0 {
			return fmt.Errorf("edge %d weighs %d, but no weight may be negative", i, e.Weight)
		}
	}
	return validWeighted(n, edges)
}

// validWeightMatrix demands a square matrix with 0 on its diagonal and no negative cycle.
func validWeightMatrix(name string, a [][]int) error {
	n := len(a)
	var edges []graph.Edge
	for u, row := range a {
		if len(row) != n {
			return fmt.Errorf("row %d of %s has %d entries, but a square matrix needs %d", u, name, len(row), n)
		}
		if row[u] != 0 {
			return fmt.Errorf("%s[%d][%d] is on the diagonal, so it must be 0", name, u, u)
		}
		for v, weight := range row {
			if weight == graph.Inf {
				continue
			}
			if tooHeavy(n, weight) {
				return fmt.Errorf("%s[%d][%d] is %d, but n times a weight must be within ±2^50", name, u, v, weight)
			}
			edges = append(edges, graph.Edge{From: u, To: v, Weight: weight})
		}
	}
	cycle, err := graph.NegativeCycle(n, edges)
	if cycle != nil {
		return fmt.Errorf("%s must have no negative cycle, but one passes through vertex %d", name, edges[cycle[0]].From)
	}
	return err
}
