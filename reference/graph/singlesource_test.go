package graph_test

import (
	"slices"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"example.com/algograde/reference/graph"
)

var _ = Describe("Dijkstra", func() {
	It("gives the distances and a tree that attains them", func() {
		for _, g := range graphs() {
			g = g.reweighted(func(weight int) int { return max(weight, 0) })
			all := g.paths(g.n)
			Expect(graph.AllPairsDijkstra(g.n, g.edges)).To(Equal(all), "%v", g)
			for source, want := range all {
				dist, parent, err := graph.Dijkstra(g.n, g.edges, source)
				Expect(dist, err).To(Equal(want), "%v from %d", g, source)
				Expect(isShortestPathTree(g, source, dist, parent)).To(BeTrue(), "%v from %d: %v", g, source, parent)
			}
		}
	})
})

func isShortestPathTree(g instance, source int, dist, parent []int) bool {
	for v := range g.n {
		if v == source || dist[v] == inf {
			if parent[v] != -1 {
				return false
			}
			continue
		}
		for u, steps := v, 0; u != source; u, steps = parent[u], steps+1 {
			if steps == g.n || parent[u] < 0 || !slices.Contains(g.edges, edge(parent[u], u, dist[u]-dist[parent[u]])) {
				return false
			}
		}
	}
	return true
}

var _ = Describe("Bellman-Ford", func() {
	It("gives the distances, unless a negative cycle is in reach", func() {
		for _, g := range graphs() {
			all := g.paths(g.n)
			for source, want := range all {
				dist, err := graph.BellmanFord(g.n, g.edges, source)
				if slices.ContainsFunc(onNegativeCycle(all), func(v int) bool { return want[v] != inf }) {
					Expect(err).To(MatchError(graph.ErrNegativeCycle), "%v from %d", g, source)
				} else {
					Expect(dist, err).To(Equal(want), "%v from %d", g, source)
				}
			}
		}
	})

	It("names a simple negative cycle exactly when there is one", func() {
		for _, g := range graphs() {
			cycle, err := graph.NegativeCycle(g.n, g.edges)
			if onNegativeCycle(g.paths(g.n)) == nil {
				Expect(cycle, err).To(BeNil(), "%v", g)
				continue
			}
			weight, visited := 0, map[int]bool{}
			for k, i := range cycle {
				Expect(g.edges[i].To).To(Equal(g.edges[cycle[(k+1)%len(cycle)]].From), "%v", g)
				weight += g.edges[i].Weight
				visited[g.edges[i].To] = true
			}
			Expect(weight, err).To(BeNumerically("<", 0), "%v", g)
			Expect(visited).To(HaveLen(len(cycle)), "%v", g)
		}
	})

	It("is not overflowed by a heavy cycle among many vertices", func() {
		edges := []graph.Edge{edge(0, 1, -1<<49), edge(1, 0, -1<<49)}
		Expect(graph.BellmanFord(50000, edges, 0)).Error().To(MatchError(graph.ErrNegativeCycle))
		Expect(graph.NegativeCycle(50000, edges)).To(ConsistOf(0, 1))
	})

	It("solves difference constraints exactly when they have no negative cycle", func() {
		for _, g := range graphs() {
			x, err := graph.DifferenceConstraints(g.n, g.edges)
			if onNegativeCycle(g.paths(g.n)) != nil {
				Expect(err).To(MatchError(graph.ErrUnsatisfiable), "%v", g)
				continue
			}
			Expect(x, err).To(HaveLen(g.n))
			for _, c := range g.edges {
				Expect(x[c.To]-x[c.From]).To(BeNumerically("<=", c.Weight), "%v", g)
			}
		}
	})
})
