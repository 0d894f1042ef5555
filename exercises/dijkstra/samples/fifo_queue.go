// verdict: too-slow
// note: A first-in, first-out queue expands a vertex again after every improvement; take the nearest vertex first.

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
	queue, queued := []int{source}, make([]bool, n)
	for len(queue) > 0 {
		u := queue[0]
		queue, queued[u] = queue[1:], false
		for _, e := range out[u] {
			if d := dist[u] + e.Weight; d < dist[e.To] {
				dist[e.To], parent[e.To] = d, u
				if !queued[e.To] {
					queue, queued[e.To] = append(queue, e.To), true
				}
			}
		}
	}
	return dist, parent
}
