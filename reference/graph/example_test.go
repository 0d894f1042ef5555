package graph_test

import (
	"fmt"
	"strings"

	"example.com/algograde/reference/graph"
)

var roads = []graph.Edge{
	{From: 0, To: 1, Weight: 7},
	{From: 0, To: 2, Weight: 2},
	{From: 2, To: 1, Weight: 3},
	{From: 1, To: 3, Weight: 1},
}

func ExampleBFS() {
	fmt.Println(graph.BFS(4, roads, 0))
	// Output: [0 1 1 2] <nil>
}

func ExampleDFS() {
	fmt.Println(graph.DFS(4, roads))
	// Output: [1 2 6 3] [8 5 7 4] <nil>
}

func ExamplePrim() {
	fmt.Println(graph.Prim(4, roads))
	// Output: [1 2 3] <nil>
}

func ExampleDijkstra() {
	dist, parent, err := graph.Dijkstra(4, roads, 0)
	fmt.Println(dist, parent, err)
	// Output: [0 5 2 6] [-1 2 0 1] <nil>
}

func ExampleBellmanFord() {
	edges := []graph.Edge{
		{From: 0, To: 1, Weight: 4},
		{From: 0, To: 3, Weight: 5},
		{From: 2, To: 1, Weight: -10},
		{From: 3, To: 2, Weight: 3},
	}
	fmt.Println(graph.BellmanFord(4, edges, 0))
	// Output: [0 -2 8 5] <nil>
}

func ExampleDifferenceConstraints() {
	constraints := []graph.Edge{
		{From: 1, To: 0, Weight: -2}, // x0 - x1 ≤ -2
		{From: 2, To: 1, Weight: -3}, // x1 - x2 ≤ -3
		{From: 0, To: 2, Weight: 4},  // x2 - x0 ≤ 4
	}
	fmt.Println(graph.DifferenceConstraints(3, constraints[:2]))
	fmt.Println(graph.DifferenceConstraints(3, constraints))
	// Output:
	// [-5 -3 0] <nil>
	// [] graph: the constraints contradict each other
}

func ExampleFloydWarshall() {
	a := [][]int{
		{0, 3, graph.Inf, 7},
		{8, 0, 2, graph.Inf},
		{5, graph.Inf, 0, 1},
		{2, graph.Inf, graph.Inf, 0},
	}
	for _, k := range []int{1, 3, 4} {
		dist, err := graph.FloydWarshall(a, k)
		fmt.Println(k, strings.ReplaceAll(fmt.Sprint(dist), fmt.Sprint(graph.Inf), "∞"), err)
	}
	// Output:
	// 1 [[0 3 ∞ 7] [8 0 2 15] [5 8 0 1] [2 5 ∞ 0]] <nil>
	// 3 [[0 3 5 6] [7 0 2 3] [5 8 0 1] [2 5 7 0]] <nil>
	// 4 [[0 3 5 6] [5 0 2 3] [3 6 0 1] [2 5 7 0]] <nil>
}

func ExampleAllPairsSquaring() {
	fmt.Println(graph.AllPairsSquaring([][]int{
		{0, 1, graph.Inf},
		{graph.Inf, 0, -2},
		{4, graph.Inf, 0},
	}))
	// Output: [[0 1 -1] [2 0 -2] [4 5 0]] <nil>
}
