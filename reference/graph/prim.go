package graph

import "example.com/algograde/reference/heap"

// Prim returns the indices of the edges of a minimum spanning forest, in the
// order in which Prim's algorithm adds them. Edges are undirected and may have
// any weight. It takes O(V + E log E) time, which is O(V + E log V) without
// parallel edges.
func Prim(n int, edges []Edge) (forest []int, err error) {
	if err := checkEdges(n, edges); err != nil {
		return nil, err
	}
	g := newAdjacency(n, edges, undirected)
	lighter := func(a, b arc) bool { return a.weight < b.weight }
	inForest := make([]bool, n)
	lightest := make([]*arc, n) // the lightest arc seen from the forest to each vertex
	var frontier []arc          // a heap of those arcs, and of some that they replaced
	add := func(v int) {
		inForest[v] = true
		arcs := g.leaving(v)
		for i, a := range arcs {
			if !inForest[a.to] && (lightest[a.to] == nil || lighter(a, *lightest[a.to])) {
				lightest[a.to] = &arcs[i]
				frontier = heap.Push(frontier, a, lighter)
			}
		}
	}
	forest = make([]int, 0, n)
	for root := range n {
		if !inForest[root] {
			add(root)
		}
		// Invariant: some minimum spanning forest contains every edge chosen.
		for len(frontier) > 0 {
			var next arc
			next, frontier, _ = heap.Pop(frontier, lighter) // fails only when empty
			if !inForest[next.to] {
				forest = append(forest, next.edge)
				add(next.to)
			}
		}
	}
	return forest, nil
}
