// verdict: too-slow
// note: Distances between all pairs take n³ steps; one run of Bellman-Ford is enough.

package solution

import "slices"

func DifferenceConstraints(n int, constraints []Edge) ([]int, bool) {
	d := make([][]int, n)
	for i := range d {
		d[i] = slices.Repeat([]int{Inf}, n)
		d[i][i] = 0
	}
	for _, c := range constraints {
		d[c.From][c.To] = min(d[c.From][c.To], c.Weight)
	}
	for k := range n {
		if d[k][k] < 0 {
			return nil, false
		}
		for _, row := range d {
			if row[k] == Inf {
				continue
			}
			for j, w := range d[k] {
				if w != Inf && row[k]+w < row[j] {
					row[j] = row[k] + w
				}
			}
		}
	}
	x := make([]int, n)
	for _, row := range d {
		for j, w := range row {
			x[j] = min(x[j], w)
		}
	}
	return x, true
}
