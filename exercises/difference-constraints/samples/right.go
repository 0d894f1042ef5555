// verdict: passed

package solution

func DifferenceConstraints(n int, constraints []Edge) ([]int, bool) {
	x := make([]int, n)
	for range n {
		for _, c := range constraints {
			x[c.To] = min(x[c.To], x[c.From]+c.Weight)
		}
	}
	for _, c := range constraints {
		if x[c.To]-x[c.From] > c.Weight {
			return nil, false
		}
	}
	return x, true
}
