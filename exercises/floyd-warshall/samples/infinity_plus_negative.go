// verdict: wrong-answer
// note: These answers add a negative weight to infinity and take the sum for a distance.

package solution

func FloydWarshall(a [][]int, k int) [][]int {
	for t := range k {
		for u := range a {
			for v := range a {
				if a[u][t]+a[t][v] < a[u][v] {
					a[u][v] = a[u][t] + a[t][v]
				}
			}
		}
	}
	return a
}
