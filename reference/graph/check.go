package graph

import "fmt"

// maxFinite bounds every number that is added, so that a sum stays below Inf.
const maxFinite = Inf / 4

func inRange(weight int) bool { return -maxFinite <= weight && weight <= maxFinite }

// checkEdges demands that every edge joins two of n vertices.
func checkEdges(n int, edges []Edge) error {
	if err := checkOrder(n); err != nil {
		return err
	}
	for i, e := range edges {
		if e.From < 0 || e.From >= n || e.To < 0 || e.To >= n {
			return fmt.Errorf("graph: edge %d joins %d to %d, but there are %d vertices", i, e.From, e.To, n)
		}
	}
	return nil
}

// checkWeightedEdges is checkEdges for algorithms that add weights.
func checkWeightedEdges(n int, edges []Edge) error {
	for i, e := range edges {
		if !inRange(e.Weight) {
			return fmt.Errorf("%w: edge %d weighs %d", ErrOverflow, i, e.Weight)
		}
	}
	return checkEdges(n, edges)
}

// checkNonNegativeEdges is checkWeightedEdges for Dijkstra's algorithm.
func checkNonNegativeEdges(n int, edges []Edge) error {
	for i, e := range edges {
		if e.Weight < 0 {
			return fmt.Errorf("graph: edge %d weighs %d; negative weights need Bellman-Ford", i, e.Weight)
		}
	}
	return checkWeightedEdges(n, edges)
}

func checkOrder(n int) error {
	if n < 0 {
		return fmt.Errorf("graph: the number of vertices is %d; it must not be negative", n)
	}
	return nil
}

func checkSource(n, source int) error {
	if source < 0 || source >= n {
		return fmt.Errorf("graph: the source is %d, but there are %d vertices", source, n)
	}
	return nil
}

// checkDistances demands that each distance is Inf or in range.
func checkDistances(dist []int) error {
	for _, d := range dist {
		if d != Inf && !inRange(d) {
			return fmt.Errorf("%w: %d", ErrOverflow, d)
		}
	}
	return nil
}

// checkMatrix demands rows of the given width, made of distances.
func checkMatrix(a [][]int, width int) error {
	for i, row := range a {
		if len(row) != width {
			return fmt.Errorf("graph: row %d of a matrix has %d entries; it needs %d", i, len(row), width)
		}
		if err := checkDistances(row); err != nil {
			return err
		}
	}
	return nil
}

// checkWeightMatrix demands a square matrix in which staying put costs nothing.
// A negative diagonal entry passes: it is a negative self-loop.
func checkWeightMatrix(a [][]int) error {
	if err := checkMatrix(a, len(a)); err != nil {
		return err
	}
	for v := range a {
		if a[v][v] > 0 {
			return fmt.Errorf("graph: diagonal entry %d of the weight matrix is %d; it must be 0", v, a[v][v])
		}
	}
	return nil
}
