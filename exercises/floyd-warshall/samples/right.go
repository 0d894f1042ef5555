// verdict: passed

package solution

func FloydWarshall(a [][]int, k int) [][]int {
	for t := range k {
		for u := range a {
			for v := range a {
				if a[u][t] != Inf && a[t][v] != Inf && a[u][t]+a[t][v] < a[u][v] {
					a[u][v] = a[u][t] + a[t][v]
				}
			}
		}
	}
	return a
}
