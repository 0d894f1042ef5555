package graph_test

import (
	"slices"
	"sync"

	"example.com/algograde/reference/graph"
	"example.com/algograde/reference/internal/inputs"
)

const inf = graph.Inf

type instance struct {
	n     int
	edges []graph.Edge
}

func edge(from, to, weight int) graph.Edge { return graph.Edge{From: from, To: to, Weight: weight} }

// graphs returns every list of up to 3 edges on up to 3 vertices with weights
// -1 and 2, and random graphs with zero, negative and 40-bit weights.
var graphs = sync.OnceValue(func() []instance {
	var all []instance
	for n := range 4 {
		var possible []graph.Edge
		for i := range n * n {
			possible = append(possible, edge(i/n, i%n, -1), edge(i/n, i%n, 2))
		}
		for _, edges := range inputs.UpTo(3, possible...) {
			all = append(all, instance{n, edges})
		}
	}
	random := inputs.Seeded()
	for i := range 900 {
		g := instance{n: 2 + random.IntN(6)}
		scale := 1 << (40 * random.IntN(2))
		for _, weight := range inputs.Ints(random, random.IntN(12), -2*(i%3), 9) {
			g.edges = append(g.edges, edge(random.IntN(g.n), random.IntN(g.n), weight*scale))
		}
		all = append(all, g)
	}
	return all
})

func (g instance) reweighted(weigh func(int) int) instance {
	edges := slices.Clone(g.edges)
	for i := range edges {
		edges[i].Weight = weigh(edges[i].Weight)
	}
	return instance{g.n, edges}
}

// paths tries every simple path and simple cycle whose inner vertices are all
// below k. A negative cycle through v shows as dist[v][v] < 0.
func (g instance) paths(k int) (dist [][]int) {
	dist = make([][]int, g.n)
	for source := range g.n {
		row := slices.Repeat([]int{inf}, g.n)
		row[source] = 0
		var extend func(v, length int, inner uint)
		extend = func(v, length int, inner uint) {
			for _, e := range g.edges {
				if e.From != v || inner>>e.To&1 == 1 {
					continue
				}
				row[e.To] = min(row[e.To], length+e.Weight)
				if e.To < k && e.To != source {
					extend(e.To, length+e.Weight, inner|1<<e.To)
				}
			}
		}
		extend(source, 0, 0)
		dist[source] = row
	}
	return dist
}

// walks tries every walk of at most m edges.
func (g instance) walks(m int) (dist [][]int) {
	dist = make([][]int, g.n)
	for source := range g.n {
		dist[source] = slices.Repeat([]int{inf}, g.n)
		var extend func(v, length, left int)
		extend = func(v, length, left int) {
			dist[source][v] = min(dist[source][v], length)
			for _, e := range g.edges {
				if e.From == v && left > 0 {
					extend(e.To, length+e.Weight, left-1)
				}
			}
		}
		extend(source, 0, m)
	}
	return dist
}

// onNegativeCycle lists the vertices that a result of paths puts on one.
func onNegativeCycle(dist [][]int) (vertices []int) {
	for v := range dist {
		if dist[v][v] < 0 {
			vertices = append(vertices, v)
		}
	}
	return vertices
}

// forest returns the weight of the chosen edges, and whether they are a
// spanning forest: no cycle, and the ends of every edge joined.
func (g instance) forest(chosen []int) (weight int, spanning bool) {
	tree := make([]int, g.n)
	for v := range tree {
		tree[v] = v
	}
	for _, i := range chosen {
		kept, merged := tree[g.edges[i].From], tree[g.edges[i].To]
		if kept == merged {
			return 0, false
		}
		for v := range tree {
			if tree[v] == merged {
				tree[v] = kept
			}
		}
		weight += g.edges[i].Weight
	}
	apart := func(e graph.Edge) bool { return tree[e.From] != tree[e.To] }
	return weight, !slices.ContainsFunc(g.edges, apart)
}

// lightestForest tries every way to add edges from next on to chosen.
func (g instance) lightestForest(chosen []int, next int) int {
	if weight, spanning := g.forest(chosen); spanning {
		return weight
	}
	best := inf
	for i := next; i < len(g.edges) && len(chosen) < g.n-1; i++ {
		best = min(best, g.lightestForest(append(chosen, i), i+1))
	}
	return best
}

// path returns the graph 0 -> 1 -> ... -> n-1, last edge first.
func path(n, weight int) (edges []graph.Edge) {
	for v := n - 1; v > 0; v-- {
		edges = append(edges, edge(v-1, v, weight))
	}
	return edges
}
