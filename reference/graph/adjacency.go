package graph

import "slices"

// arc is an edge as seen from one of its ends.
type arc struct {
	to, weight int
	edge       int // index in the edge list
}

// adjacency holds all adjacency lists in one array, which takes a few
// allocations where a slice per vertex would take V.
type adjacency struct {
	start []int // the arcs that leave v are arcs[start[v]:start[v+1]]
	arcs  []arc
}

type orientation int

const (
	directed orientation = iota
	undirected
)

// newAdjacency groups edges by the vertex they leave, keeping their order. It is
// a counting sort, and takes O(V+E) time.
func newAdjacency(n int, edges []Edge, kind orientation) adjacency {
	start := make([]int, n+1)
	for _, e := range edges {
		start[e.From+1]++
		if kind == undirected {
			start[e.To+1]++
		}
	}
	for v := range n {
		start[v+1] += start[v]
	}
	arcs, free := make([]arc, start[n]), slices.Clone(start)
	for i, e := range edges {
		arcs[free[e.From]] = arc{to: e.To, weight: e.Weight, edge: i}
		free[e.From]++
		if kind == undirected {
			arcs[free[e.To]] = arc{to: e.From, weight: e.Weight, edge: i}
			free[e.To]++
		}
	}
	return adjacency{start: start, arcs: arcs}
}

func (g adjacency) order() int { return len(g.start) - 1 }

func (g adjacency) leaving(v int) []arc { return g.arcs[g.start[v]:g.start[v+1]] }

// filled returns n copies of value.
func filled(n, value int) []int { return slices.Repeat([]int{value}, n) }

// startingAt returns the distances known before any edge is followed.
func startingAt(n, source int) []int {
	dist := filled(n, Inf)
	dist[source] = 0
	return dist
}
