package graph_test

import (
	"testing"

	"example.com/algograde/reference/graph"
	"example.com/algograde/reference/internal/inputs"
)

func BenchmarkDijkstraMillionEdges(b *testing.B) {
	const n = 250000
	random := inputs.Seeded()
	edges := make([]graph.Edge, 1e6)
	for i := range edges {
		edges[i] = edge(random.IntN(n), random.IntN(n), random.IntN(1e9))
	}
	for b.Loop() {
		if _, _, err := graph.Dijkstra(n, edges, edges[0].From); err != nil {
			b.Fatal(err)
		}
	}
}
