package graph

import "cmp"

// BFS returns the fewest edges on a path from source to each vertex, or [Inf],
// by breadth-first search. It ignores weights and takes O(V+E) time.
func BFS(n int, edges []Edge, source int) (dist []int, err error) {
	if err := cmp.Or(checkEdges(n, edges), checkSource(n, source)); err != nil {
		return nil, err
	}
	g := newAdjacency(n, edges, directed)
	dist = startingAt(n, source)
	queue := append(make([]int, 0, n), source)
	// Invariant: distances in the queue never fall, and differ by at most one.
	for len(queue) > 0 {
		v := queue[0]
		queue = queue[1:]
		for _, a := range g.leaving(v) {
			if dist[a.to] == Inf {
				dist[a.to] = dist[v] + 1
				queue = append(queue, a.to)
			}
		}
	}
	return dist, nil
}
