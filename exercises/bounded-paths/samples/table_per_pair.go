// verdict: too-slow
// note: A whole row is worked out anew for each of its entries.

package solution

import "slices"

func BoundedPaths(a [][]int, m int) [][]int {
	d := make([][]int, len(a))
	for u := range a {
		for v := range a {
			d[u] = append(d[u], lightest(a, u, v, m))
		}
	}
	return d
}

func lightest(a [][]int, from, to, m int) int {
	dist := slices.Repeat([]int{Inf}, len(a))
	dist[from] = 0
	for range m {
		longer := slices.Clone(dist)
		for k, row := range a {
			for v, w := range row {
				if dist[k] != Inf && w != Inf {
					longer[v] = min(longer[v], dist[k]+w)
				}
			}
		}
		dist = longer
	}
	return dist[to]
}
