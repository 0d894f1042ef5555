package graph

import (
	"cmp"

	"example.com/algograde/reference/heap"
)

// Dijkstra returns the distance from source to each vertex, or [Inf], and a
// shortest-path tree: parent[v] is the vertex before v, or -1 for the source and
// for vertices out of reach. No weight may be negative. It takes O(V + E log E)
// time, which is O(V + E log V) without parallel edges.
func Dijkstra(n int, edges []Edge, source int) (dist, parent []int, err error) {
	if err := cmp.Or(checkNonNegativeEdges(n, edges), checkSource(n, source)); err != nil {
		return nil, nil, err
	}
	return dijkstra(newAdjacency(n, edges, directed), source)
}

// estimate is the length of some path to a vertex.
type estimate struct{ vertex, dist int }

func nearer(a, b estimate) bool { return a.dist < b.dist }

func dijkstra(g adjacency, source int) (dist, parent []int, err error) {
	dist, parent = startingAt(g.order(), source), filled(g.order(), -1)
	queue := []estimate{{vertex: source}}
	// Invariant: the nearest estimate in the queue is final, unless already beaten.
	for len(queue) > 0 {
		var nearest estimate
		nearest, queue, _ = heap.Pop(queue, nearer) // fails only when empty
		v := nearest.vertex
		if nearest.dist > dist[v] {
			continue
		}
		for _, a := range g.leaving(v) {
			if through := dist[v] + a.weight; through < dist[a.to] {
				dist[a.to], parent[a.to] = through, v
				queue = heap.Push(queue, estimate{vertex: a.to, dist: through}, nearer)
			}
		}
	}
	if err := checkDistances(dist); err != nil {
		return nil, nil, err
	}
	return dist, parent, nil
}
