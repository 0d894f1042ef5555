// verdict: wrong-answer
// note: These answers relax edges from vertices that are out of reach, and infinity plus a negative weight then passes for a distance.

package solution

func ApspBellmanFord(n int, edges []Edge) ([][]int, bool) {
	all := make([][]int, n)
	for source := range n {
		dist, ok := bellmanFord(n, edges, source)
		if !ok {
			return nil, false
		}
		all[source] = dist
	}
	return all, true
}

func bellmanFord(n int, edges []Edge, source int) ([]int, bool) {
	dist := make([]int, n)
	for v := range dist {
		dist[v] = Inf
	}
	dist[source] = 0
	for range n {
		changed := false
		for _, e := range edges {
			if dist[e.From]+e.Weight < dist[e.To] {
				dist[e.To] = dist[e.From] + e.Weight
				changed = true
			}
		}
		if !changed {
			return dist, true
		}
	}
	return nil, false
}
