// verdict: passed
package solution

import "slices"

const eps = 1e-9

// Variable -1 is the artificial one; 2j and 2j+1 are the two parts of x[j].
type tableau struct {
	rows         [][]float64
	basic, other []int
}

func (t *tableau) pivot(r, s int) {
	scale := 1 / t.rows[r][s]
	t.rows[r][s] = 1
	for j := range t.rows[r] {
		t.rows[r][j] *= scale
	}
	for i, row := range t.rows {
		if factor := row[s]; i != r {
			row[s] = 0
			for j := range row {
				row[j] -= factor * t.rows[r][j]
			}
		}
	}
	t.basic[r], t.other[s] = t.other[s], t.basic[r]
}

func (t *tableau) climb(goal []float64) bool {
	for {
		r, s, least := -1, -1, 0.0
		for j, v := range t.other {
			if v >= 0 && goal[j] < -eps && (s < 0 || v < t.other[s]) {
				s = j
			}
		}
		if s < 0 {
			return true
		}
		for i, v := range t.basic {
			if t.rows[i][s] <= eps {
				continue
			}
			ratio := t.rows[i][len(t.other)] / t.rows[i][s]
			if r < 0 || ratio < least-eps || ratio < least+eps && v < t.basic[r] {
				r, least = i, ratio
			}
		}
		if r < 0 {
			return false
		}
		t.pivot(r, s)
	}
}

func split(coefficients []int, sign int, rest ...float64) []float64 {
	var row []float64
	for _, v := range coefficients {
		row = append(row, float64(sign*v), float64(-sign*v))
	}
	return append(row, rest...)
}

func LinearProgram(a [][]int, b, c []int) (string, []float64) {
	n := 2 * len(c)
	var t tableau
	for i := range a {
		t.rows = append(t.rows, split(a[i], 1, -1, float64(b[i])))
		t.basic = append(t.basic, n+i)
	}
	for j := range n {
		t.other = append(t.other, j)
	}
	t.other = append(t.other, -1)
	objective, feasibility := split(c, -1, 0, 0), split(c, 0, 1, 0)
	t.rows = append(t.rows, objective, feasibility)
	if least := slices.Min(b); least < 0 {
		t.pivot(slices.Index(b, least), n)
		if t.climb(feasibility); feasibility[n+1] < -eps {
			return "infeasible", nil
		}
	}
	if !t.climb(objective) {
		return "unbounded", nil
	}
	x := make([]float64, len(c))
	for i, v := range t.basic {
		if 0 <= v && v < n {
			x[v/2] += float64(1-v%2*2) * t.rows[i][n+1]
		}
	}
	return "optimal", x
}
