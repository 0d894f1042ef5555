// Package graph searches graphs and finds spanning forests and shortest paths.
//
// A graph is a number of vertices n and a list of edges, directed unless a
// function says otherwise. Parallel edges, self-loops, zero weights and
// unreachable vertices are all allowed. The matrix functions take a weight
// matrix, as [Matrix] builds it: square, with 0 on the diagonal and [Inf] where
// there is no edge.
//
// A weight or distance too near Inf to be told from it is an error, never a
// wrong answer. No function changes its arguments. In costs, V is the number of
// vertices and E the number of edges.
//
// The package imports only the standard library and its sibling heap.
package graph

import "errors"

var (
	// ErrNegativeCycle is returned when a cycle of negative weight leaves some
	// of the distances asked for undefined.
	ErrNegativeCycle = errors.New("graph: there is a negative cycle")

	// ErrUnsatisfiable is returned when difference constraints have no solution.
	ErrUnsatisfiable = errors.New("graph: the constraints contradict each other")

	// ErrOverflow is returned when a weight or a distance is too large to add
	// safely. Path sums within ±2^50 never cause it.
	ErrOverflow = errors.New("graph: a weight or distance is too large")
)
