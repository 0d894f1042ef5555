// verdict: too-slow
// note: Each pass reads a whole V by V matrix; go through the list of edges instead.

package solution

func BellmanFord(n int, edges []Edge, source int) ([]int, bool) {
	dist, weight := make([]int, n), make([][]int, n)
	for u := range n {
		dist[u], weight[u] = Inf, make([]int, n)
		for v := range n {
			weight[u][v] = Inf
		}
	}
	for _, e := range edges {
		weight[e.From][e.To] = min(weight[e.From][e.To], e.Weight)
	}
	dist[source] = 0
	changed := false
	for range n {
		changed = false
		for u, row := range weight {
			for v, w := range row {
				if w != Inf && dist[u] != Inf && dist[u]+w < dist[v] {
					dist[v], changed = dist[u]+w, true
				}
			}
		}
	}
	return dist, !changed
}
