// verdict: passed

package solution

func MinPlusProduct(a, b [][]int) [][]int {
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
