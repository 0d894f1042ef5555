package flow

import (
	"fmt"

	"example.com/algograde/reference/graph"
)

// checkNetwork demands two vertices or more, and edges between them that have a
// capacity.
func checkNetwork(n int, edges []graph.Edge) error {
	if n < 2 {
		return fmt.Errorf("flow: the number of vertices is %d; it must be at least 2", n)
	}
	for i, e := range edges {
		if e.From < 0 || e.From >= n || e.To < 0 || e.To >= n {
			return fmt.Errorf("flow: edge %d joins %d to %d, but there are %d vertices", i, e.From, e.To, n)
		}
		if e.Weight < 0 {
			return fmt.Errorf("flow: edge %d has capacity %d; it must not be negative", i, e.Weight)
		}
	}
	return nil
}
