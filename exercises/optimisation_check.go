package exercises

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"example.com/algograde/reference/graph"
	"example.com/algograde/reference/lp"
)

func checkMonotone(values []int, n int, _, indices []int) error {
	if len(indices) != n+1 {
		return fmt.Errorf("the list has length %d, but n + 1 is %d", len(indices), n+1)
	}
	for k, i := range indices {
		if i < 0 || i >= len(values) {
			return fmt.Errorf("there is no index %d; return positions in 0..%d, not values", i, len(values)-1)
		}
		if k > 0 && i <= indices[k-1] {
			return fmt.Errorf("index %d follows index %d, but the indices must ascend", i, indices[k-1])
		}
	}
	for k := 2; k < len(indices); k++ {
		first, middle, last := values[indices[k-2]], values[indices[k-1]], values[indices[k]]
		if (first < middle) != (middle < last) {
			return fmt.Errorf("the values at indices %d, %d and %d are %d, %d and %d, which neither increase nor decrease",
				indices[k-2], indices[k-1], indices[k], first, middle, last)
		}
	}
	return nil
}

// checkMaxFlow takes only the value from the expected flow. Flow may run round
// cycles, self-loops included, and through s or t.
func checkMaxFlow(n int, edges []graph.Edge, s, t int, expected, flows []int) error {
	if len(flows) != len(edges) {
		return fmt.Errorf("the list has length %d, but the number of edges is %d", len(flows), len(edges))
	}
	for i, e := range edges {
		if flows[i] < 0 || flows[i] > e.Weight {
			return fmt.Errorf("edge %d, from %d to %d, carries %d, which is outside 0..%d", i, e.From, e.To, flows[i], e.Weight)
		}
	}
	in, out := flowTotals(n, edges, flows)
	for v := range n {
		if v != s && v != t && in[v] != out[v] {
			return fmt.Errorf("vertex %d takes in %d but sends out %d", v, in[v], out[v])
		}
	}
	bestIn, bestOut := flowTotals(n, edges, expected)
	if value, best := out[s]-in[s], bestOut[s]-bestIn[s]; value < best {
		return fmt.Errorf("this is a flow of value %d, but one of value %d exists", value, best)
	}
	return nil
}

func flowTotals(n int, edges []graph.Edge, flows []int) (in, out []int) {
	in, out = make([]int, n), make([]int, n)
	for i, e := range edges {
		out[e.From] += flows[i]
		in[e.To] += flows[i]
	}
	return in, out
}

func checkMinCut(n int, edges []graph.Edge, expected, side []int) error {
	listed := make([]bool, n)
	for _, v := range side {
		if v < 0 || v >= n {
			return fmt.Errorf("there is no vertex %d; the vertices are 0..%d", v, n-1)
		}
		if listed[v] {
			return fmt.Errorf("vertex %d is listed twice", v)
		}
		listed[v] = true
	}
	if len(side) == 0 || len(side) == n {
		return errors.New("one side of this cut is empty, but each side needs a vertex")
	}
	if weight, best := cutWeight(n, edges, side), cutWeight(n, edges, expected); weight > best {
		return fmt.Errorf("this cut weighs %d, but one of weight %d exists", weight, best)
	}
	return nil
}

func cutWeight(n int, edges []graph.Edge, side []int) int {
	inside := make([]bool, n)
	for _, v := range side {
		inside[v] = true
	}
	weight := 0
	for _, e := range edges {
		if inside[e.From] != inside[e.To] {
			weight += e.Weight
		}
	}
	return weight
}

const (
	// lpTolerance is absolute up to 1, and relative beyond.
	lpTolerance = 1e-6
	// lpRounding forgives the last digits of large terms that cancel. They occur
	// where the optimal points run to infinity and a solution picks a distant one.
	lpRounding = 1e-13
)

// lpMeanings says what is true of a program with each status.
var lpMeanings = map[lp.Status]string{
	lp.Optimal:    "some point is feasible and c·x has a maximum",
	lp.Infeasible: "no point meets every constraint",
	lp.Unbounded:  "some points are feasible and c·x has no upper bound on them",
}

func checkLinearProgram(a [][]int, b, c []int, expectedStatus string, expected []float64, status string, x []float64) error {
	switch _, known := lpMeanings[lp.Status(status)]; {
	case !known:
		return fmt.Errorf(`the status is %.40q, but must be "optimal", "infeasible" or "unbounded"`, status)
	case status != expectedStatus:
		return fmt.Errorf("the status is %q, but %s", status, lpMeanings[lp.Status(expectedStatus)])
	case lp.Status(status) != lp.Optimal && len(x) > 0:
		return fmt.Errorf("the list x must be empty when the status is %q", status)
	case lp.Status(status) != lp.Optimal:
		return nil
	case len(x) != len(c):
		return fmt.Errorf("the list x has length %d, but the number of variables is %d", len(x), len(c))
	}
	// The comparison is false for NaN, and the limit keeps every product finite.
	if j := slices.IndexFunc(x, func(v float64) bool { return !(math.Abs(v) < 1e300) }); j >= 0 {
		return fmt.Errorf("x[%d] is %g, which is no usable coordinate", j, x[j])
	}
	for i, row := range a {
		if sum, rounding := lpDot(row, x); sum > float64(b[i])+lpSlack(float64(b[i]))+rounding {
			return fmt.Errorf("constraint %d is broken: a[%d]·x is %.10g, above b[%d] = %d", i, i, sum, i, b[i])
		}
	}
	best, _ := lpDot(c, expected)
	if value, rounding := lpDot(c, x); value < best-lpSlack(best)-rounding {
		return fmt.Errorf("this point is feasible, but c·x is %.10g there and the maximum is %.10g", value, best)
	}
	return nil
}

func lpSlack(target float64) float64 { return lpTolerance * max(1, math.Abs(target)) }

// lpDot returns coefficients·x, and how far rounding alone could have moved it.
func lpDot(coefficients []int, x []float64) (sum, rounding float64) {
	for j, coefficient := range coefficients {
		term := float64(coefficient) * x[j]
		sum += term
		rounding += lpRounding * math.Abs(term)
	}
	return sum, rounding
}
