// verdict: passed

package solution

func Dfs(n int, edges []Edge) ([]int, []int) {
	out := make([][]int, n)
	for _, e := range edges {
		out[e.From] = append(out[e.From], e.To)
	}
	discovered, finished := make([]int, n), make([]int, n)
	clock := 0
	var visit func(u int)
	visit = func(u int) {
		clock++
		discovered[u] = clock
		for _, v := range out[u] {
			if discovered[v] == 0 {
				visit(v)
			}
		}
		clock++
		finished[u] = clock
	}
	for root := range n {
		if discovered[root] == 0 {
			visit(root)
		}
	}
	return discovered, finished
}
