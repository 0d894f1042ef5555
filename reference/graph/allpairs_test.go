package graph_test

import (
	"math"
	"math/bits"
	"slices"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"example.com/algograde/reference/graph"
	"example.com/algograde/reference/internal/inputs"
)

func matrixOf(g instance) [][]int {
	GinkgoHelper()
	a, err := graph.Matrix(g.n, g.edges)
	Expect(err).NotTo(HaveOccurred())
	return a
}

func expectPaths(g instance, k int, dist [][]int, err error) {
	GinkgoHelper()
	if want := g.paths(k); onNegativeCycle(want) == nil {
		Expect(dist, err).To(Equal(want), "%v, k = %d", g, k)
	} else {
		Expect(err).To(MatchError(graph.ErrNegativeCycle), "%v, k = %d", g, k)
	}
}

var _ = Describe("all-pairs distances", func() {
	It("come from repeated Bellman-Ford", func() {
		for _, g := range graphs() {
			dist, err := graph.AllPairsBellmanFord(g.n, g.edges)
			expectPaths(g, g.n, dist, err)
		}
	})

	DescribeTable("come from a matrix, which is left unchanged", func(solve func([][]int) ([][]int, error)) {
		for _, g := range append(slices.Clip(graphs()), instance{10, path(10, -1)}) {
			a := matrixOf(g)
			dist, err := solve(a)
			expectPaths(g, g.n, dist, err)
			for _, row := range dist {
				clear(row) // shows a result that shares memory with a
			}
			Expect(a).To(Equal(matrixOf(g)))
		}
	},
		Entry("an edge at a time", graph.AllPairsMinPlus),
		Entry("by squaring", graph.AllPairsSquaring),
		Entry("by Floyd-Warshall", func(a [][]int) ([][]int, error) { return graph.FloydWarshall(a, len(a)) }),
	)

	It("pass through the first k vertices only in A(k)", func() {
		for _, g := range graphs() {
			for k := range g.n {
				dist, err := graph.FloydWarshall(matrixOf(g), k)
				expectPaths(g, k, dist, err)
			}
		}
	})

	It("use at most m edges in D(m), negative cycles or not", func() {
		for _, g := range graphs() {
			for m := range 4 {
				Expect(graph.BoundedPaths(matrixOf(g), m)).To(Equal(g.walks(m)), "%v, m = %d", g, m)
			}
		}
	})

	It("are reached, and no further steps taken, when m is huge", func() {
		g := instance{5, path(5, 1)}
		Expect(graph.BoundedPaths(matrixOf(g), math.MaxInt)).To(Equal(g.paths(g.n)))
	})

	It("take the fewest squarings that cover n-1 edges", func() {
		for n := range 1100 {
			calls := 0
			// A matrix is represented by the number of edges that its paths may have.
			covered, err := graph.AllPairsSquaringFunc(n, 1, func(x, y int) int {
				calls++
				return x + y
			})
			Expect(covered, err).To(BeNumerically(">=", n-1))
			Expect(calls).To(Equal(bits.Len(uint(max(n-2, 0)))), "n = %d", n)
		}
	})
})

var _ = Describe("MinPlus", func() {
	expectProduct := func(a, b [][]int) {
		want := make([][]int, len(a))
		for i := range a {
			for j := range b[0] {
				least := inf
				for k := range b {
					if a[i][k] != inf && b[k][j] != inf {
						least = min(least, a[i][k]+b[k][j])
					}
				}
				want[i] = append(want[i], least)
			}
		}
		Expect(graph.MinPlus(a, b)).To(Equal(want), "%v %v", a, b)
	}

	It("agrees with the definition on tiny matrices with Inf and negatives", func() {
		for _, pair := range inputs.Exactly(2, inputs.Exactly(2, inputs.Exactly(2, -3, 1, inf)...)...) {
			expectProduct(pair[0], pair[1])
		}
	})

	It("agrees with it on random rectangles", func() {
		random := inputs.Seeded()
		draw := func(rows, width int) [][]int {
			return slices.Collect(slices.Chunk(inputs.Ints(random, rows*width, -1<<49, 1<<49), width))
		}
		for _, size := range inputs.Exactly(3, 1, 3, 8) {
			expectProduct(draw(size[0], size[1]), draw(size[1], size[2]))
		}
	})
})
