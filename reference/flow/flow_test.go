package flow_test

import (
	"math"
	"slices"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"example.com/algograde/reference/flow"
	"example.com/algograde/reference/graph"
	"example.com/algograde/reference/internal/inputs"
)

type network struct {
	n     int
	edges []graph.Edge
}

func edge(from, to, weight int) graph.Edge { return graph.Edge{From: from, To: to, Weight: weight} }

// networks returns every list of up to 3 edges on 2 or 3 vertices with
// capacities 1 and 2, and random networks with zero and 40-bit capacities.
func networks() []network {
	var all []network
	for n := 2; n <= 3; n++ {
		var possible []graph.Edge
		for i := range n * n {
			possible = append(possible, edge(i/n, i%n, 1), edge(i/n, i%n, 2))
		}
		for _, edges := range inputs.UpTo(3, possible...) {
			all = append(all, network{n, edges})
		}
	}
	random := inputs.Seeded()
	for i := range 1500 {
		g := network{n: 2 + random.IntN(8)}
		for _, capacity := range inputs.Ints(random, random.IntN(40), 0, 4<<(i%2*38)) {
			g.edges = append(g.edges, edge(random.IntN(g.n), random.IntN(g.n), capacity))
		}
		all = append(all, g)
	}
	return all
}

// leaving returns the capacity of the edges out of a set of vertices.
func (g network) leaving(set int) int {
	total := 0
	for _, e := range g.edges {
		if set>>e.From&1 == 1 && set>>e.To&1 == 0 {
			total += e.Weight
		}
	}
	return total
}

var _ = Describe("Dinic", func() {
	It("gives a valid flow as large as the least of all cuts", func() {
		for _, g := range networks() {
			source, sink := g.n-1, 0
			want := math.MaxInt
			for set := 1 << source; set < 1<<g.n; set += 2 {
				want = min(want, g.leaving(set))
			}
			value, flows, err := flow.Dinic(g.n, g.edges, source, sink)
			Expect(value, err).To(Equal(want), "%v", g)
			Expect(flows).To(HaveLen(len(g.edges)))
			excess := make([]int, g.n)
			excess[source], excess[sink] = value, -value
			for i, e := range g.edges {
				Expect(0 <= flows[i] && flows[i] <= e.Weight).To(BeTrue(), "%v: %v", g, flows)
				excess[e.From] -= flows[i]
				excess[e.To] += flows[i]
			}
			Expect(excess).To(Equal(make([]int, g.n)), "%v: %v", g, flows)
		}
	})

	It("takes back flow from the shortest path when it blocks two longer ones", func() {
		var edges []graph.Edge
		for _, path := range [][]int{{0, 1, 2, 3}, {0, 4, 5, 2}, {1, 6, 7, 3}} {
			for i := range 3 {
				edges = append(edges, edge(path[i], path[i+1], 1))
			}
		}
		_, flows, err := flow.Dinic(8, edges, 0, 3)
		Expect(flows, err).To(Equal([]int{1, 0, 1, 1, 1, 1, 1, 1, 1}))
	})

	It("refuses ends that are not two vertices", func() {
		for _, ends := range [][]int{{0, 0}, {-1, 0}, {2, 0}, {0, -1}, {0, 2}} {
			Expect(flow.Dinic(2, nil, ends[0], ends[1])).Error().To(MatchError(ContainSubstring("two of the 2")))
		}
	})
})

var _ = Describe("StoerWagner", func() {
	It("gives a side whose cut is the lightest of all", func() {
		for _, g := range networks() {
			everything := 1<<g.n - 1
			cut := func(set int) int { return g.leaving(set) + g.leaving(everything^set) }
			want := math.MaxInt
			for set := 1; set < everything; set += 2 {
				want = min(want, cut(set))
			}
			weight, side, err := flow.StoerWagner(g.n, g.edges)
			Expect(weight, err).To(Equal(want), "%v", g)
			set := 0
			for _, v := range side {
				set += 1 << v
			}
			Expect(0 < set && set < everything && slices.IsSorted(side)).To(BeTrue(), "%v: %v", g, side)
			Expect(cut(set)).To(Equal(want), "%v: %v", g, side)
		}
	})
})

var _ = DescribeTable("a bad network is refused", func(n int, e graph.Edge, message string) {
	edges := []graph.Edge{e, e}
	Expect(flow.Dinic(n, edges, 0, 1)).Error().To(MatchError(ContainSubstring(message)))
	Expect(flow.StoerWagner(n, edges)).Error().To(MatchError(ContainSubstring(message)))
},
	Entry("one vertex", 1, edge(0, 0, 1), "at least 2"),
	Entry("a negative vertex", 2, edge(-1, 0, 1), "edge 0 joins -1 to 0"),
	Entry("a vertex past the end", 2, edge(0, 2, 1), "edge 0 joins 0 to 2"),
	Entry("a negative capacity", 2, edge(0, 1, -1), "capacity -1"),
	Entry("a total that overflows", 2, edge(0, 1, math.MaxInt), graph.ErrOverflow.Error()),
)
