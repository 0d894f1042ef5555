package exercises

import (
	"math"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"example.com/algograde/reference/graph"
)

var _ = Describe("counting, flow and linear-program checkers", func() {
	// An empty complaint stands for a right answer.
	expect := func(err error, complaint string) {
		GinkgoHelper()
		if complaint == "" {
			Expect(err).NotTo(HaveOccurred())
		} else {
			Expect(err).To(MatchError(ContainSubstring(complaint)))
		}
	}
	network := func(triples ...[3]int) (edges []graph.Edge) {
		for _, e := range triples {
			edges = append(edges, graph.Edge{From: e[0], To: e[1], Weight: e[2]})
		}
		return edges
	}

	DescribeTable("a monotone subsequence of 30 40 10 50 5", func(indices []int, complaint string) {
		expect(checkMonotone([]int{30, 40, 10, 50, 5}, 2, []int{0, 1, 3}, indices), complaint)
	},
		Entry("rising", []int{0, 1, 3}, ""),
		Entry("falling", []int{1, 2, 4}, ""),
		Entry("too short", []int{0, 1}, "length 2"),
		Entry("too long", []int{0, 1, 3, 4}, "length 4"),
		Entry("values for indices", []int{30, 40, 50}, "no index 30"),
		Entry("a negative index", []int{0, 2, -1}, "no index -1"),
		Entry("monotone only out of order", []int{2, 0, 1}, "must ascend"),
		Entry("an index twice", []int{0, 1, 1}, "must ascend"),
		Entry("turning at the end", []int{0, 1, 2}, "30, 40 and 10"),
	)

	DescribeTable("a flow from 0 to 2", func(flows []int, complaint string) {
		edges := network([3]int{0, 1, 2}, [3]int{0, 1, 2}, [3]int{1, 2, 3}, [3]int{1, 1, 5}, [3]int{2, 0, 1})
		expect(checkMaxFlow(3, edges, 0, 2, []int{2, 1, 3, 0, 0}, flows), complaint)
	},
		Entry("shared out otherwise", []int{1, 2, 3, 0, 0}, ""),
		Entry("with flow round a self-loop", []int{2, 1, 3, 5, 0}, ""),
		Entry("an entry short", []int{2, 1, 3, 0}, "length 4"),
		Entry("all on one parallel edge", []int{3, 0, 3, 0, 0}, "edge 0, from 0 to 1, carries 3"),
		Entry("negative", []int{2, 1, 3, 0, -1}, "carries -1"),
		Entry("huge", []int{math.MaxInt, math.MaxInt, 3, 0, 0}, "outside 0..2"),
		Entry("leaking", []int{2, 2, 3, 0, 0}, "vertex 1 takes in 4 but sends out 3"),
		Entry("a unit short", []int{1, 1, 2, 0, 0}, "value 2, but one of value 3"),
		Entry("partly returning to the source", []int{2, 1, 3, 0, 1}, "value 2, but one of value 3"),
	)

	DescribeTable("a cut of a path", func(side []int, complaint string) {
		edges := network([3]int{0, 1, 3}, [3]int{2, 1, 2}, [3]int{2, 3, 1}, [3]int{3, 2, 1}, [3]int{3, 3, 9})
		expect(checkMinCut(4, edges, []int{0, 1}, side), complaint)
	},
		Entry("the other side, in another order", []int{3, 2}, ""),
		Entry("another cut as light", []int{3}, ""),
		Entry("heavier by one", []int{0}, "weighs 3, but one of weight 2"),
		Entry("no vertex", []int{}, "is empty"),
		Entry("every vertex", []int{0, 1, 2, 3}, "is empty"),
		Entry("a vertex twice", []int{3, 3}, "twice"),
		Entry("a vertex that is not there", []int{4}, "no vertex 4"),
	)

	DescribeTable("a network's precondition", func(edges []graph.Edge, complaint string) {
		expect(validNetwork(2, edges), complaint)
	},
		Entry("the greatest total", network([3]int{0, 1, 1 << 49}, [3]int{1, 1, 1 << 49}), ""),
		Entry("a total that would wrap", network([3]int{0, 1, 1}, [3]int{0, 1, math.MaxInt}), "2^50"),
		Entry("a negative weight", network([3]int{0, 1, -1}), "negative"),
		Entry("a vertex that is not there", network([3]int{0, 2, 1}), "0..1"),
	)

	DescribeTable("maximising x + y with 3x + 3y ≤ 1", func(status string, x []float64, complaint string) {
		expect(checkLinearProgram([][]int{{3, 3}}, []int{1}, []int{1, 1}, "optimal", []float64{1.0 / 3, 0}, status, x), complaint)
	},
		Entry("another optimal point", "optimal", []float64{-1, 4.0 / 3}, ""),
		Entry("seven digits", "optimal", []float64{0.3333334, 0}, ""),
		Entry("a distant optimal point, rounded", "optimal", []float64{1e12, 1.0/3 - 1e12}, ""),
		Entry("a distant point that is not feasible", "optimal", []float64{1e9, 0.34 - 1e9}, "constraint 0 is broken"),
		Entry("just outside", "optimal", []float64{0.33334, 0}, "constraint 0 is broken"),
		Entry("just short", "optimal", []float64{0.33333, 0}, "the maximum is 0.3333333333"),
		Entry("NaN", "optimal", []float64{0, math.NaN()}, "x[1] is NaN"),
		Entry("infinities", "optimal", []float64{math.Inf(1), math.Inf(-1)}, "x[0] is +Inf"),
		Entry("no point", "optimal", nil, "length 0"),
		Entry("another status", "unbounded", nil, "has a maximum"),
		Entry("a misspelt status", "Optimal", []float64{1.0 / 3, 0}, "must be"),
	)

	It("wants no point where there is no optimum", func() {
		a, b, c := [][]int{{0}}, []int{-1}, []int{1}
		expect(checkLinearProgram(a, b, c, "infeasible", nil, "infeasible", []float64{}), "")
		expect(checkLinearProgram(a, b, c, "infeasible", nil, "infeasible", []float64{0}), "must be empty")
	})

	It("holds a large maximum to a relative tolerance", func() {
		a, b, c := [][]int{{1}}, []int{100}, []int{100}
		expect(checkLinearProgram(a, b, c, "optimal", []float64{100}, "optimal", []float64{99.99995}), "")
		expect(checkLinearProgram(a, b, c, "optimal", []float64{100}, "optimal", []float64{99.9995}), "the maximum is 10000")
	})
})
