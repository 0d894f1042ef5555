package exercises

import (
	"cmp"
	"errors"

	"example.com/algograde/reference/graph"
)

var graphBindings = map[string]Binding{
	"bfs": {
		Solve: graph.BFS,
		Valid: func(n int, edges []graph.Edge, _ int) error { return validEnds(n, edges) },
	},
	"dfs":  {Solve: graph.DFS, Valid: validEnds},
	"prim": {Solve: graph.Prim, Valid: validWeighted, Check: checkSpanningForest},
	"dijkstra": {
		Solve: graph.Dijkstra,
		Valid: func(n int, edges []graph.Edge, _ int) error { return validNonNegative(n, edges) },
		Check: checkShortestPathTree,
	},
	"bellman-ford": {
		Solve: func(n int, edges []graph.Edge, source int) ([]int, bool, error) {
			return unlessNegativeCycle(graph.BellmanFord(n, edges, source))
		},
		Valid: func(n int, edges []graph.Edge, _ int) error { return validWeighted(n, edges) },
	},
	"negative-cycle": {
		Solve: func(n int, edges []graph.Edge) ([]int, bool, error) {
			cycle, err := graph.NegativeCycle(n, edges)
			return cycle, cycle != nil, err
		},
		Valid: validWeighted,
		Check: checkNegativeCycle,
	},
	"difference-constraints": {
		Solve: func(n int, constraints []graph.Edge) ([]int, bool, error) {
			return unlessNegativeCycle(graph.DifferenceConstraints(n, constraints))
		},
		Valid: validWeighted,
		Check: checkDifferences,
	},
	"apsp-dijkstra": {Solve: graph.AllPairsDijkstra, Valid: validNonNegative},
	"apsp-bellman-ford": {
		Solve: func(n int, edges []graph.Edge) ([][]int, bool, error) {
			return unlessNegativeCycle(graph.AllPairsBellmanFord(n, edges))
		},
		Valid: validWeighted,
	},
	"min-plus-product": {
		Solve: graph.MinPlus,
		Valid: func(a, b [][]int) error { return cmp.Or(validWeightMatrix("a", a), validWeightMatrix("b", b)) },
	},
	"bounded-paths": {
		Solve: graph.BoundedPaths,
		Valid: func(a [][]int, _ int) error { return validWeightMatrix("a", a) },
	},
	"apsp-squaring": {
		Solve:    func(_ int, a [][]int) ([][]int, error) { return graph.AllPairsSquaring(a) },
		Valid:    func(_ int, a [][]int) error { return validWeightMatrix("a", a) },
		Multiply: multiplyMinPlus,
	},
	"floyd-warshall": {
		Solve: graph.FloydWarshall,
		Valid: func(a [][]int, _ int) error { return validWeightMatrix("a", a) },
	},
}

// unlessNegativeCycle turns the errors that report a negative cycle into None.
func unlessNegativeCycle[T any](answer T, err error) (T, bool, error) {
	if errors.Is(err, graph.ErrNegativeCycle) || errors.Is(err, graph.ErrUnsatisfiable) {
		return answer, false, nil
	}
	return answer, true, err
}

func multiplyMinPlus(a, b [][]int) (product [][]int, cost int) {
	// Both are powers of one valid weight matrix, so they fit and cannot overflow.
	product, _ = graph.MinPlus(a, b)
	return product, 1
}
