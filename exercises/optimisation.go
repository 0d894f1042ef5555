package exercises

import (
	"fmt"

	"example.com/algograde/reference/count"
	"example.com/algograde/reference/flow"
	"example.com/algograde/reference/graph"
	"example.com/algograde/reference/hashing"
	"example.com/algograde/reference/lp"
)

// optimisationBindings holds counting, hashing, flows and linear programs.
var optimisationBindings = map[string]Binding{
	"pascal-row":           {Solve: count.PascalRow},
	"selections":           {Solve: count.Selections},
	"monotone-subsequence": {Solve: count.MonotoneSubsequence[int], Check: checkMonotone},
	"inclusion-exclusion":  {Solve: count.InclusionExclusion},
	"universal-hash":       {Solve: solveUniversalHash},
	"max-flow": {
		Solve: solveMaxFlow,
		Valid: func(n int, edges []graph.Edge, _, _ int) error { return validNetwork(n, edges) },
		Check: checkMaxFlow,
	},
	"min-cut":        {Solve: solveMinCut, Valid: validNetwork, Check: checkMinCut},
	"linear-program": {Solve: solveLinearProgram, Check: checkLinearProgram},
}

func solveUniversalHash(keys []int, a, b, p, m int) (int, error) {
	hash, err := hashing.Universal(a, b, p, m)
	if err != nil {
		return 0, err
	}
	return hashing.Collisions(keys, hash), nil
}

// validNetwork bounds the total weight, so that no sum in a checker overflows.
func validNetwork(n int, edges []graph.Edge) error {
	room := 1 << 50
	for i, e := range edges {
		switch {
		case e.From < 0 || e.From >= n || e.To < 0 || e.To >= n:
			return fmt.Errorf("edge %d joins %d to %d, but the vertices are 0..%d", i, e.From, e.To, n-1)
		case e.Weight < 0:
			return fmt.Errorf("edge %d has weight %d, but none may be negative", i, e.Weight)
		case e.Weight > room:
			return fmt.Errorf("the weights up to edge %d add up to more than 2^50", i)
		}
		room -= e.Weight
	}
	return nil
}

func solveMaxFlow(n int, edges []graph.Edge, s, t int) ([]int, error) {
	_, flows, err := flow.Dinic(n, edges, s, t)
	return flows, err
}

func solveMinCut(n int, edges []graph.Edge) ([]int, error) {
	_, side, err := flow.StoerWagner(n, edges)
	return side, err
}

// solveLinearProgram rounds only the exact optimum.
func solveLinearProgram(a [][]int, b, c []int) (string, []float64, error) {
	status, exact, err := lp.Simplex(a, b, c)
	x := make([]float64, len(exact))
	for j := range exact {
		x[j], _ = exact[j].Float64()
	}
	return string(status), x, err
}
