// verdict: passed

package solution

func Bfs(n int, edges []Edge, source int) []int {
	out := map[int][]int{}
	for _, e := range edges {
		out[e.From] = append(out[e.From], e.To)
	}
	dist := make([]int, n)
	for v := range dist {
		dist[v] = Inf
	}
	dist[source] = 0
	queue := []int{source}
	seen := map[int]bool{source: true}
	for len(queue) > 0 {
		u := queue[0]
		queue = queue[1:]
		for _, v := range out[u] {
			if !seen[v] {
				seen[v] = true
				dist[v] = dist[u] + 1
				queue = append(queue, v)
			}
		}
	}
	return dist
}
