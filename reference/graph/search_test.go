package graph_test

import (
	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"example.com/algograde/reference/graph"
)

var _ = Describe("BFS", func() {
	It("counts the edges of a shortest path", func() {
		for _, g := range graphs() {
			for source, want := range g.reweighted(func(int) int { return 1 }).paths(g.n) {
				Expect(graph.BFS(g.n, g.edges, source)).To(Equal(want), "%v from %d", g, source)
			}
		}
	})
})

var _ = Describe("DFS", func() {
	It("gives the times of the recursive definition", func() {
		for _, g := range graphs() {
			entered, left, clock := make([]int, g.n), make([]int, g.n), 0
			var visit func(v int)
			visit = func(v int) {
				if entered[v] != 0 {
					return
				}
				clock++
				entered[v] = clock
				for _, e := range g.edges {
					if e.From == v {
						visit(e.To)
					}
				}
				clock++
				left[v] = clock
			}
			for root := range g.n {
				visit(root)
			}
			discovered, finished, err := graph.DFS(g.n, g.edges)
			Expect([][]int{discovered, finished}, err).To(Equal([][]int{entered, left}), "%v", g)
		}
	})

	It("goes 200,000 vertices deep", func() {
		const n = 200000
		discovered, finished, err := graph.DFS(n, path(n, 1))
		Expect(err).NotTo(HaveOccurred())
		Expect([]int{discovered[n-1], finished[n-1], finished[0]}).To(Equal([]int{n, n + 1, 2 * n}))
	})
})

var _ = Describe("Prim", func() {
	It("finds a spanning forest that no other beats", func() {
		for _, g := range graphs() {
			forest, err := graph.Prim(g.n, g.edges)
			weight, spanning := g.forest(forest)
			Expect(spanning, err).To(BeTrue(), "%v", g)
			Expect(weight).To(Equal(g.lightestForest(nil, 0)), "%v", g)
		}
	})
})
