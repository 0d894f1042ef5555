package graph

import (
	"cmp"
	"slices"
)

// BellmanFord returns the distance from source to each vertex, or [Inf].
// Weights may be negative; if source reaches a negative cycle the error is
// [ErrNegativeCycle]. It takes O(V·E) time, and stops once a pass changes nothing.
func BellmanFord(n int, edges []Edge, source int) (dist []int, err error) {
	if err := cmp.Or(checkWeightedEdges(n, edges), checkSource(n, source)); err != nil {
		return nil, err
	}
	dist = startingAt(n, source)
	cycle, err := relax(dist, edges)
	if err != nil {
		return nil, err
	}
	if cycle != nil {
		return nil, ErrNegativeCycle
	}
	return dist, nil
}

// NegativeCycle returns the indices, in order, of the edges of a simple cycle of
// negative weight anywhere in the graph, or nil if there is none. It runs
// Bellman-Ford from all vertices at once, in O(V·E) time.
func NegativeCycle(n int, edges []Edge) (cycle []int, err error) {
	if err := checkWeightedEdges(n, edges); err != nil {
		return nil, err
	}
	return relax(make([]int, n), edges)
}

// relax lowers dist, in place, until no edge offers a shorter path. If that
// would never end, it returns the edges of a negative cycle.
func relax(dist []int, edges []Edge) (cycle []int, err error) {
	n := len(dist)
	via := filled(n, -1) // the edge that last lowered each distance
	// Invariant: after pass k, no path of at most k edges is shorter than dist.
	for pass := 1; ; pass++ {
		lowered := -1
		for i, e := range edges {
			if dist[e.From] == Inf || dist[e.From]+e.Weight >= dist[e.To] {
				continue
			}
			dist[e.To], via[e.To], lowered = dist[e.From]+e.Weight, i, e.To
			if dist[e.To] < -Inf {
				// A heavy cycle could sink the distances past the range of int.
				return cycleBehind(lowered, via, edges)
			}
		}
		if lowered < 0 {
			return nil, checkDistances(dist)
		}
		if pass == n { // a simple path has fewer edges than this
			return cycleBehind(lowered, via, edges)
		}
	}
}

// cycleBehind follows via back from v, whose distance has fallen too late or too
// far, and returns the cycle that it runs into. Every cycle of via is negative.
// If there is none, a simple path took v that far, which is an overflow.
func cycleBehind(v int, via []int, edges []Edge) (cycle []int, err error) {
	for range len(via) { // enough steps to leave any tail behind
		if via[v] < 0 {
			return nil, ErrOverflow
		}
		v = edges[via[v]].From
	}
	cycle = []int{via[v]}
	for u := edges[via[v]].From; u != v; u = edges[via[u]].From {
		cycle = append(cycle, via[u])
	}
	slices.Reverse(cycle)
	return cycle, nil
}
