package flow_test

import (
	"fmt"

	"example.com/algograde/reference/flow"
	"example.com/algograde/reference/graph"
)

var pipes = []graph.Edge{
	{From: 0, To: 1, Weight: 5},
	{From: 0, To: 2, Weight: 1},
	{From: 1, To: 3, Weight: 2},
	{From: 2, To: 3, Weight: 5},
}

func ExampleDinic() {
	value, flows, err := flow.Dinic(4, pipes, 0, 3)
	fmt.Println(value, flows, err)
	// Output: 3 [2 1 2 1] <nil>
}

func ExampleStoerWagner() {
	weight, side, err := flow.StoerWagner(4, pipes)
	fmt.Println(weight, side, err)
	// Output: 3 [2 3] <nil>
}
