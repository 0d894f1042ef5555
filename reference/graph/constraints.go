package graph

// DifferenceConstraints returns n values x such that x[To] - x[From] ≤ Weight
// for every constraint, or [ErrUnsatisfiable]. Of all solutions with no positive
// value it returns the greatest. [NegativeCycle], given the same arguments,
// names constraints that contradict each other.
//
// A constraint is the triangle inequality of its edge, so the distances from an
// extra vertex, joined to all others at weight 0, satisfy them all. Bellman-Ford
// finds those in O(V·E) time.
func DifferenceConstraints(n int, constraints []Edge) (x []int, err error) {
	if err := checkWeightedEdges(n, constraints); err != nil {
		return nil, err
	}
	x = make([]int, n)
	cycle, err := relax(x, constraints)
	if err != nil {
		return nil, err
	}
	if cycle != nil {
		return nil, ErrUnsatisfiable
	}
	return x, nil
}
