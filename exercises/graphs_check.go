package exercises

import (
	"errors"
	"fmt"
	"strconv"

	"example.com/algograde/reference/graph"
)

// checkEdgeIndices demands distinct positions in the edge list.
func checkEdgeIndices(edges []graph.Edge, indices []int) error {
	used := make([]bool, len(edges))
	for _, i := range indices {
		if i < 0 || i >= len(edges) {
			return fmt.Errorf("there is no edge %d; return positions in the list of edges, counted from 0", i)
		}
		if used[i] {
			return fmt.Errorf("edge %d is listed twice", i)
		}
		used[i] = true
	}
	return nil
}

func totalWeight(edges []graph.Edge, indices []int) int {
	total := 0
	for _, i := range indices {
		total += edges[i].Weight
	}
	return total
}

// vertexSets is a union-find structure: each vertex points towards its set's root.
type vertexSets []int

func newVertexSets(n int) vertexSets {
	sets := make(vertexSets, n)
	for v := range sets {
		sets[v] = v
	}
	return sets
}

func (s vertexSets) root(v int) int {
	for s[v] != v {
		s[v] = s[s[v]]
		v = s[v]
	}
	return v
}

// join merges the sets of u and v, and reports whether they were apart.
func (s vertexSets) join(u, v int) bool {
	u, v = s.root(u), s.root(v)
	s[u] = v
	return u != v
}

func checkSpanningForest(n int, edges []graph.Edge, expected, actual []int) error {
	if err := checkEdgeIndices(edges, actual); err != nil {
		return err
	}
	trees := newVertexSets(n)
	for _, i := range actual {
		if !trees.join(edges[i].From, edges[i].To) {
			return fmt.Errorf("edge %d closes a cycle, which a forest cannot have", i)
		}
	}
	for i, e := range edges {
		if trees.root(e.From) != trees.root(e.To) {
			return fmt.Errorf("the forest leaves vertices %d and %d apart, though edge %d joins them", e.From, e.To, i)
		}
	}
	if weight, least := totalWeight(edges, actual), totalWeight(edges, expected); weight != least {
		return fmt.Errorf("the forest weighs %d, but the lightest weighs %d", weight, least)
	}
	return nil
}

func spellDistance(d int) string {
	if d == graph.Inf {
		return "infinity"
	}
	return strconv.Itoa(d)
}

func checkShortestPathTree(n int, edges []graph.Edge, source int, expected, _, dist, parent []int) error {
	if len(dist) != n || len(parent) != n {
		return fmt.Errorf("there are %d distances and %d parents, but each list needs one entry per vertex, %d in all", len(dist), len(parent), n)
	}
	for v := range n {
		if dist[v] != expected[v] {
			return fmt.Errorf("the distance to vertex %d is %s, not %s", v, spellDistance(expected[v]), spellDistance(dist[v]))
		}
	}
	tight := make([]bool, n) // whether an edge from the parent accounts for the distance
	for _, e := range edges {
		if parent[e.To] == e.From && dist[e.From] != graph.Inf && dist[e.From]+e.Weight == dist[e.To] {
			tight[e.To] = true
		}
	}
	trees := newVertexSets(n)
	for v, p := range parent {
		switch {
		case p == -1 && (v == source || dist[v] == graph.Inf):
		case v == source:
			return fmt.Errorf("the parent of the source must be -1, not %d", p)
		case dist[v] == graph.Inf:
			return fmt.Errorf("vertex %d is out of reach, so its parent must be -1, not %d", v, p)
		case !tight[v]:
			return fmt.Errorf("the parent of vertex %d is given as %d, but no shortest path to %d ends with an edge from there", v, p, v)
		case !trees.join(v, p):
			return fmt.Errorf("the parents from vertex %d go round in a circle and never reach the source", v)
		}
	}
	return nil
}

func checkNegativeCycle(_ int, edges []graph.Edge, _ []int, exists bool, cycle []int, found bool) error {
	switch {
	case exists && !found:
		return errors.New("this graph has a negative cycle, but none was returned")
	case !exists && found:
		return errors.New("this graph has no negative cycle, so the answer is none, not a list")
	case !exists:
		return nil
	case len(cycle) == 0:
		return errors.New("the list is empty, but a cycle has at least one edge")
	}
	if err := checkEdgeIndices(edges, cycle); err != nil {
		return err
	}
	for at, i := range cycle[:len(cycle)-1] {
		if next := cycle[at+1]; edges[i].To != edges[next].From {
			return fmt.Errorf("edge %d ends at vertex %d, but the next one, edge %d, starts at vertex %d", i, edges[i].To, next, edges[next].From)
		}
	}
	if start, end := edges[cycle[0]].From, edges[cycle[len(cycle)-1]].To; start != end {
		return fmt.Errorf("the edges lead from vertex %d to vertex %d, and not back to where they start", start, end)
	}
	if weight := totalWeight(edges, cycle); weight >= 0 {
		return fmt.Errorf("the cycle weighs %d, which is not negative", weight)
	}
	return nil
}

func checkDifferences(n int, constraints []graph.Edge, _ []int, solvable bool, x []int, solved bool) error {
	switch {
	case solvable && !solved:
		return errors.New("these constraints have a solution, but none was returned")
	case !solvable && solved:
		return errors.New("these constraints contradict each other, so the answer is none, not a list")
	case !solvable:
		return nil
	case len(x) != n:
		return fmt.Errorf("the list has %d values, but it needs one per variable, %d in all", len(x), n)
	}
	for at, c := range constraints {
		if differenceExceeds(x[c.To], x[c.From], c.Weight) {
			return fmt.Errorf("constraint %d asks for x[%d] - x[%d] ≤ %d, but x[%d] is %d and x[%d] is %d",
				at, c.To, c.From, c.Weight, c.To, x[c.To], c.From, x[c.From])
		}
	}
	return nil
}

// differenceExceeds reports whether a - b > limit, even where a - b overflows.
func differenceExceeds(a, b, limit int) bool {
	if overflows := (a < b) != (a-b < 0); overflows {
		return a > b
	}
	return a-b > limit
}
