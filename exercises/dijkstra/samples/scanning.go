// verdict: too-slow
// note: Scanning every vertex for the nearest takes V² steps; use a priority queue.

package solution

func Dijkstra(n int, edges []Edge, source int) ([]int, []int) {
	out := make([][]Edge, n)
	for _, e := range edges {
		out[e.From] = append(out[e.From], e)
	}
	dist, parent := make([]int, n), make([]int, n)
	for v := range n {
		dist[v], parent[v] = Inf, -1
	}
	dist[source] = 0
	done := make([]bool, n)
	for {
		u, least := -1, Inf
		for v, d := range dist {
			if !done[v] && d < least {
				u, least = v, d
			}
		}
		if u < 0 {
			return dist, parent
		}
		done[u] = true
		for _, e := range out[u] {
			if d := least + e.Weight; d < dist[e.To] {
				dist[e.To], parent[e.To] = d, u
			}
		}
	}
}
