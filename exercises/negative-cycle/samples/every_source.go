// verdict: too-slow
// note: Running Bellman-Ford from every vertex takes V times too long; start all distances at 0 and run it once.

package solution

import "slices"

func NegativeCycle(n int, edges []Edge) ([]int, bool) {
	for source := range n {
		if cycle, ok := cycleFrom(n, edges, source); ok {
			return cycle, true
		}
	}
	return nil, false
}

func cycleFrom(n int, edges []Edge, source int) ([]int, bool) {
	dist, via := slices.Repeat([]int{Inf}, n), make([]int, n)
	dist[source] = 0
	last := -1
	for range n {
		last = -1
		for i, e := range edges {
			if dist[e.From] != Inf && dist[e.From]+e.Weight < dist[e.To] {
				dist[e.To], via[e.To], last = dist[e.From]+e.Weight, i, e.To
			}
		}
	}
	if last < 0 {
		return nil, false
	}
	for range n {
		last = edges[via[last]].From
	}
	cycle := []int{via[last]}
	for v := edges[via[last]].From; v != last; v = edges[via[v]].From {
		cycle = append(cycle, via[v])
	}
	slices.Reverse(cycle)
	return cycle, true
}
