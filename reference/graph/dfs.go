package graph

// DFS returns the times, from 1 to 2n, at which depth-first search discovers
// and finishes each vertex. It tries roots in ascending order and edges in the
// order given. It ignores weights and takes O(V+E) time; it keeps its own stack,
// so depth is no obstacle.
func DFS(n int, edges []Edge) (discovered, finished []int, err error) {
	if err := checkEdges(n, edges); err != nil {
		return nil, nil, err
	}
	g := newAdjacency(n, edges, directed)
	discovered, finished = make([]int, n), make([]int, n)
	tried := make([]int, n) // how many of each vertex's arcs have been looked at
	var path []int          // the vertices discovered but not finished, root first
	clock := 0
	discover := func(v int) {
		if discovered[v] == 0 {
			clock++
			discovered[v] = clock
			path = append(path, v)
		}
	}
	for root := range n {
		discover(root)
		for len(path) > 0 {
			v := path[len(path)-1]
			if untried := g.leaving(v)[tried[v]:]; len(untried) > 0 {
				tried[v]++
				discover(untried[0].to)
				continue
			}
			clock++
			finished[v] = clock
			path = path[:len(path)-1]
		}
	}
	return discovered, finished, nil
}
