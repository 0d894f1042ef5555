package graph

// AllPairsDijkstra returns the matrix of distances, dist[u][v] from u to v, by
// running [Dijkstra] from each vertex. No weight may be negative. It takes
// O(V² + V·E log E) time, the best choice on a sparse graph.
func AllPairsDijkstra(n int, edges []Edge) (dist [][]int, err error) {
	if err := checkNonNegativeEdges(n, edges); err != nil {
		return nil, err
	}
	g := newAdjacency(n, edges, directed)
	dist = make([][]int, n)
	for source := range n {
		if dist[source], _, err = dijkstra(g, source); err != nil {
			return nil, err
		}
	}
	return dist, nil
}

// AllPairsBellmanFord returns the matrix of distances, or [ErrNegativeCycle], by
// running [BellmanFord] from each vertex. It takes O(V²·E) time.
func AllPairsBellmanFord(n int, edges []Edge) (dist [][]int, err error) {
	if err := checkWeightedEdges(n, edges); err != nil {
		return nil, err
	}
	dist = make([][]int, n)
	for source := range n {
		if dist[source], err = BellmanFord(n, edges, source); err != nil {
			return nil, err
		}
	}
	return dist, nil
}
