package exercises

import (
	"math"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"example.com/algograde/reference/graph"
)

// graphOf makes edges of its arguments, three at a time.
func graphOf(numbers ...int) []graph.Edge {
	var edges []graph.Edge
	for i := 0; i < len(numbers); i += 3 {
		edges = append(edges, graph.Edge{From: numbers[i], To: numbers[i+1], Weight: numbers[i+2]})
	}
	return edges
}

// expectGraphReason expects no error if reason is empty, and otherwise one that holds it.
func expectGraphReason(err error, reason string) {
	GinkgoHelper()
	if reason == "" {
		Expect(err).NotTo(HaveOccurred())
	} else {
		Expect(err).To(MatchError(ContainSubstring(reason)))
	}
}

var _ = Describe("graphs", func() {
	const inf = graph.Inf

	DescribeTable("the spanning forest checker", func(forest []int, reason string) {
		edges := graphOf(0, 1, 1, 1, 2, 1, 2, 0, 1, 0, 1, 2, 3, 4, 0, 4, 4, -1)
		expectGraphReason(checkSpanningForest(6, edges, []int{0, 1, 4}, forest), reason)
	},
		Entry("takes another forest in another order", []int{4, 2, 1}, ""),
		Entry("refuses a heavier parallel edge", []int{3, 1, 4}, "weighs 3, but the lightest weighs 2"),
		Entry("refuses a missing edge of weight 0", []int{0, 1}, "leaves vertices 3 and 4 apart"),
		Entry("refuses a cycle", []int{0, 1, 2}, "edge 2 closes a cycle"),
		Entry("refuses a self-loop", []int{0, 1, 5}, "edge 5 closes a cycle"),
		Entry("refuses a repeat", []int{0, 0, 4}, "listed twice"),
		Entry("refuses a negative index", []int{-1}, "no edge -1"),
		Entry("refuses an index past the end", []int{6}, "no edge 6"),
	)

	distances := []int{0, 1, 1, 3, inf}
	DescribeTable("the shortest-path tree checker", func(dist, parent []int, reason string) {
		edges := graphOf(0, 1, 1, 0, 2, 1, 1, 2, 0, 2, 1, 0, 1, 3, 2, 2, 3, 2, 0, 3, 4, 4, 4, 0, 3, 3, 0)
		expectGraphReason(checkShortestPathTree(5, edges, 0, distances, []int{-1, 0, 0, 1, -1}, dist, parent), reason)
	},
		Entry("takes another tree", distances, []int{-1, 2, 0, 2, -1}, ""),
		Entry("refuses a wrong distance", []int{0, 1, 1, 3, -1}, []int{-1, 0, 0, 1, -1}, "vertex 4 is infinity, not -1"),
		Entry("refuses a parent on a longer path", distances, []int{-1, 0, 0, 0, -1}, "parent of vertex 3"),
		Entry("refuses a missing parent", distances, []int{-1, 0, 0, -1, -1}, "parent of vertex 3"),
		Entry("refuses a parent that is no vertex", distances, []int{-1, 99, 0, 1, -1}, "parent of vertex 1"),
		Entry("refuses a circle of weight 0", distances, []int{-1, 2, 1, 1, -1}, "circle"),
		Entry("refuses a vertex as its own parent", distances, []int{-1, 0, 0, 3, -1}, "circle"),
		Entry("refuses a parent for the source", distances, []int{0, 0, 0, 1, -1}, "source must be -1"),
		Entry("refuses a parent out of reach", distances, []int{-1, 0, 0, 1, 4}, "out of reach"),
		Entry("refuses a short list", distances, []int{-1}, "one entry per vertex"),
	)

	DescribeTable("the negative cycle checker", func(exists bool, cycle []int, reason string) {
		edges := graphOf(0, 1, 1, 1, 2, 1, 2, 0, -3, 2, 3, 0, 0, 1, 2, 3, 3, -1)
		expectGraphReason(checkNegativeCycle(4, edges, nil, exists, cycle, cycle != nil), reason)
	},
		Entry("takes any starting edge", true, []int{2, 0, 1}, ""),
		Entry("takes a self-loop", true, []int{5}, ""),
		Entry("takes none for none", false, nil, ""),
		Entry("refuses none for a cycle", true, nil, "none was returned"),
		Entry("refuses an empty list for none", false, []int{}, "no negative cycle"),
		Entry("refuses an empty cycle", true, []int{}, "at least one edge"),
		Entry("refuses a tail", true, []int{2, 0, 1, 3}, "not back to where they start"),
		Entry("refuses the reverse order", true, []int{2, 1, 0}, "the next one, edge 1"),
		Entry("refuses a cycle of weight 0", true, []int{4, 1, 2}, "weighs 0"),
		Entry("refuses a repeat", true, []int{5, 5}, "listed twice"),
		Entry("refuses an index past the end", true, []int{6}, "no edge 6"),
	)

	DescribeTable("the difference constraints checker", func(solvable bool, x []int, reason string) {
		expectGraphReason(checkDifferences(3, graphOf(0, 1, -2, 1, 2, 5), nil, solvable, x, x != nil), reason)
	},
		Entry("takes a shifted solution", true, []int{102, 100, 105}, ""),
		Entry("takes a difference below 64 bits", true, []int{math.MaxInt, math.MinInt, math.MinInt}, ""),
		Entry("takes none for none", false, nil, ""),
		Entry("refuses a difference above 64 bits", true, []int{0, -2, math.MaxInt}, "constraint 1"),
		Entry("refuses a miss by one", true, []int{0, -1, 0}, "constraint 0"),
		Entry("refuses an extra value", true, []int{2, 0, 0, 0}, "one per variable"),
		Entry("refuses none for a solution", true, nil, "none was returned"),
		Entry("refuses a list for none", false, []int{2, 0, 0}, "contradict"),
	)

	DescribeTable("the conditions on edges", func(edges []graph.Edge, reason string) {
		expectGraphReason(validNonNegative(2, edges), reason)
	},
		Entry("admit the heaviest weight", graphOf(0, 1, 1<<49), ""),
		Entry("refuse a heavier one", graphOf(0, 1, 1<<49+1), "2^50"),
		Entry("refuse a negative weight", graphOf(0, 1, -1), "negative"),
		Entry("refuse an end that is no vertex", graphOf(0, 2, 1), "vertices are 0..1"),
	)

	DescribeTable("the conditions on a weight matrix", func(a [][]int, reason string) {
		expectGraphReason(validWeightMatrix("a", a), reason)
	},
		Entry("admit negative weights and infinity", [][]int{{0, -3}, {inf, 0}}, ""),
		Entry("refuse a negative cycle", [][]int{{0, -3}, {2, 0}}, "negative cycle"),
		Entry("refuse a ragged matrix", [][]int{{0, 1}, {0}}, "square"),
		Entry("refuse a weight on the diagonal", [][]int{{1}}, "diagonal"),
		Entry("refuse the least integer", [][]int{{0, math.MinInt}, {inf, 0}}, "2^50"),
	)
})
