package flow

import (
	"fmt"
	"math"
	"slices"

	"example.com/algograde/reference/graph"
)

// StoerWagner returns the weight of a lightest cut of an undirected graph, and
// the vertices on one side of it in ascending order; neither side is empty.
// Weights whose total does not fit an int are [graph.ErrOverflow].
//
// Each phase finds two vertices and a lightest cut between them. Any lighter cut
// keeps them together, so they are merged. It takes O(V³+E) time and O(V²) space.
func StoerWagner(n int, edges []graph.Edge) (weight int, side []int, err error) {
	if err := checkNetwork(n, edges); err != nil {
		return 0, nil, err
	}
	between, err := pairWeights(n, edges)
	if err != nil {
		return 0, nil, err
	}
	alive := make([]int, n)     // the vertices not yet merged into another
	members := make([][]int, n) // the original vertices that each one stands for
	for v := range n {
		alive[v], members[v] = v, []int{v}
	}
	for len(alive) > 1 {
		cut := orderByAttachment(alive, between)
		s, t := alive[len(alive)-2], alive[len(alive)-1]
		if side == nil || cut < weight {
			weight, side = cut, members[t]
		}
		alive = alive[:len(alive)-1]
		members[s] = append(members[s], members[t]...)
		for _, v := range alive[:len(alive)-1] {
			between[s][v] += between[t][v]
			between[v][s] = between[s][v]
		}
	}
	slices.Sort(side)
	return weight, side, nil
}

// pairWeights returns the total weight between each two different vertices.
func pairWeights(n int, edges []graph.Edge) ([][]int, error) {
	between := make([][]int, n)
	for v := range between {
		between[v] = make([]int, n)
	}
	total := 0
	for _, e := range edges {
		if e.From == e.To {
			continue
		}
		if e.Weight > math.MaxInt-total {
			return nil, fmt.Errorf("flow: the total weight does not fit an int: %w", graph.ErrOverflow)
		}
		total += e.Weight
		between[e.From][e.To] += e.Weight
		between[e.To][e.From] += e.Weight
	}
	return between, nil
}

// orderByAttachment reorders vertices so that each has the most weight towards
// those before it, of all that remain. It returns that weight for the last one,
// which is the weight of a lightest cut between the last two.
func orderByAttachment(vertices []int, between [][]int) int {
	attachment := make([]int, len(between))
	for placed := 1; placed < len(vertices); placed++ {
		fromNewest, best := between[vertices[placed-1]], placed
		for i := placed; i < len(vertices); i++ {
			v := vertices[i]
			attachment[v] += fromNewest[v]
			if attachment[v] > attachment[vertices[best]] {
				best = i
			}
		}
		vertices[placed], vertices[best] = vertices[best], vertices[placed]
	}
	return attachment[vertices[len(vertices)-1]]
}
