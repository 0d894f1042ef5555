// verdict: too-slow
// note: Repeating the three loops n times takes n⁴ steps; with the inner vertex outermost, once is enough.

package solution

func FloydWarshall(a [][]int, k int) [][]int {
	for range a {
		for u := range a {
			for v := range a {
				for t := range k {
					if a[u][t] != Inf && a[t][v] != Inf {
						a[u][v] = min(a[u][v], a[u][t]+a[t][v])
					}
				}
			}
		}
	}
	return a
}
