package graph_test

import (
	"math"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"example.com/algograde/reference/graph"
)

func failure[T any](_ T, err error) error { return err }

func mentioning(text string) OmegaMatcher { return MatchError(ContainSubstring(text)) }

// pathErrors runs every function that adds the weights of an edge list.
func pathErrors(n int, edges []graph.Edge) []error {
	return []error{
		failure(graph.BellmanFord(n, edges, 0)),
		failure(graph.NegativeCycle(n, edges)),
		failure(graph.DifferenceConstraints(n, edges)),
		failure(graph.AllPairsBellmanFord(n, edges)),
	}
}

func dijkstraErrors(n int, edges []graph.Edge) []error {
	_, _, err := graph.Dijkstra(n, edges, 0)
	return []error{err, failure(graph.AllPairsDijkstra(n, edges))}
}

func matrixErrors(a [][]int) []error {
	return []error{
		failure(graph.BoundedPaths(a, len(a))),
		failure(graph.AllPairsMinPlus(a)),
		failure(graph.AllPairsSquaring(a)),
		failure(graph.FloydWarshall(a, len(a))),
	}
}

var _ = Describe("bad arguments", func() {
	DescribeTable("to any function of an edge list", func(n int, e graph.Edge, message string) {
		edges := []graph.Edge{e}
		Expect(pathErrors(n, edges)).To(HaveEach(mentioning(message)))
		Expect(dijkstraErrors(n, edges)).To(HaveEach(mentioning(message)))
		Expect(graph.BFS(n, edges, 0)).Error().To(mentioning(message))
		Expect(graph.DFS(n, edges)).Error().To(mentioning(message))
		Expect(graph.Prim(n, edges)).Error().To(mentioning(message))
		Expect(graph.Matrix(n, edges)).Error().To(mentioning(message))
	},
		Entry("a negative order", -1, edge(0, 0, 1), "vertices is -1"),
		Entry("a negative tail", 2, edge(-1, 0, 1), "edge 0 joins -1 to 0"),
		Entry("a tail past the end", 2, edge(2, 0, 1), "edge 0 joins 2 to 0"),
		Entry("a negative head", 2, edge(0, -1, 1), "edge 0 joins 0 to -1"),
		Entry("a head past the end", 2, edge(0, 2, 1), "edge 0 joins 0 to 2"),
	)

	DescribeTable("to any function of a weight matrix", func(a [][]int, message string) {
		Expect(matrixErrors(a)).To(HaveEach(mentioning(message)))
	},
		Entry("a ragged one", [][]int{{0, 1}, {1}}, "row 1"),
		Entry("Inf on the diagonal", [][]int{{0, 1}, {1, inf}}, "diagonal entry 1"),
		Entry("the wrong infinity", [][]int{{0, math.MaxInt}, {1, 0}}, "too large"),
	)

	It("include a source that is no vertex", func() {
		for _, source := range []int{-1, 2} {
			Expect(graph.BFS(2, nil, source)).Error().To(mentioning("source"))
			Expect(graph.Dijkstra(2, nil, source)).Error().To(mentioning("source"))
			Expect(graph.BellmanFord(2, nil, source)).Error().To(mentioning("source"))
		}
	})

	It("include a negative weight for Dijkstra", func() {
		Expect(dijkstraErrors(2, path(2, -1))).To(HaveEach(mentioning("need Bellman-Ford")))
	})

	It("include counts out of range and shapes that do not fit", func() {
		one := [][]int{{0}}
		Expect(graph.BoundedPaths(one, -1)).Error().To(mentioning("is -1"))
		Expect(graph.FloydWarshall(one, -1)).Error().To(mentioning("outside 0..1"))
		Expect(graph.FloydWarshall(one, 2)).Error().To(mentioning("outside 0..1"))
		Expect(graph.AllPairsSquaringFunc(-1, 0, nil)).Error().To(mentioning("is -1"))
		Expect(graph.MinPlus([][]int{{1, 2}}, one)).Error().To(mentioning("needs 1"))
		Expect(graph.MinPlus([][]int{{1, 2}}, [][]int{{1}, {}})).Error().To(mentioning("row 1"))
	})

	It("include weights and sums that could pass for Inf or wrap round", func() {
		overflow := HaveEach(MatchError(graph.ErrOverflow))
		const n, heavy = 40, inf / 4
		Expect(pathErrors(2, path(2, inf))).To(overflow)
		Expect(pathErrors(n, path(n, -heavy))).To(overflow)
		Expect(graph.BellmanFord(n, path(n, heavy), 0)).Error().To(MatchError(graph.ErrOverflow))
		Expect(dijkstraErrors(n, path(n, heavy))).To(overflow)
		Expect(matrixErrors(matrixOf(instance{n, path(n, heavy)}))).To(overflow)
		Expect(matrixErrors(matrixOf(instance{n, path(n, -heavy)}))).To(overflow)
	})
})
