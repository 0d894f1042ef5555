// verdict: too-slow
// note: Each return to a vertex reads its neighbours from the start again; carry on from where you were.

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
		for i := 0; i < len(out[u]); i++ {
			if v := out[u][i]; discovered[v] == 0 {
				visit(v)
				i = -1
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
