// Package flow finds maximum flows and minimum cuts.
//
// A network is a number of vertices n and a list of [graph.Edge], whose weights
// are capacities and must not be negative. Parallel edges, self-loops and
// disconnected parts are all allowed. No function changes its arguments. In
// costs, V is the number of vertices and E the number of edges.
//
// The package imports only the standard library and its sibling graph.
package flow
