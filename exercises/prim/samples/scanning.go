// verdict: too-slow
// note: Scanning every vertex for the least key takes V² steps; use a priority queue.

package solution

func Prim(n int, edges []Edge) []int {
	at := make([][]int, n)
	for i, e := range edges {
		at[e.From] = append(at[e.From], i)
		at[e.To] = append(at[e.To], i)
	}
	key, via, inside := make([]int, n), make([]int, n), make([]bool, n)
	for v := range n {
		key[v], via[v] = Inf, -1
	}
	var forest []int
	for range n {
		u, least := -1, Inf+1
		for v, k := range key {
			if k < least && !inside[v] {
				u, least = v, k
			}
		}
		inside[u] = true
		if via[u] >= 0 {
			forest = append(forest, via[u])
		}
		for _, i := range at[u] {
			if v := edges[i].From + edges[i].To - u; !inside[v] && edges[i].Weight < key[v] {
				key[v], via[v] = edges[i].Weight, i
			}
		}
	}
	return forest
}
