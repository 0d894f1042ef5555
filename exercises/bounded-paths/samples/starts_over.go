// verdict: too-slow
// note: D(t) is worked out from the start for every t, though D(t - 1) is one product away.

package solution

func BoundedPaths(a [][]int, m int) [][]int {
	var tables [][][]int
	for t := range m + 1 {
		tables = append(tables, power(a, t))
	}
	return tables[m]
}

func power(a [][]int, m int) [][]int {
	d := make([][]int, len(a))
	for u := range d {
		d[u] = make([]int, len(a))
		for v := range d[u] {
			if u != v {
				d[u][v] = Inf
			}
		}
	}
	for range m {
		d = product(d, a)
	}
	return d
}

func product(a, b [][]int) [][]int {
	n := len(a)
	c := make([][]int, n)
	for i := range n {
		c[i] = make([]int, n)
		for j := range n {
			c[i][j] = Inf
			for k := range n {
				if a[i][k] != Inf && b[k][j] != Inf {
					c[i][j] = min(c[i][j], a[i][k]+b[k][j])
				}
			}
		}
	}
	return c
}
