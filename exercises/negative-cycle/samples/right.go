// verdict: passed

package solution

import "slices"

func NegativeCycle(n int, edges []Edge) ([]int, bool) {
	dist, via := make([]int, n), make([]int, n)
	last := -1
	for range n {
		last = -1
		for i, e := range edges {
			if dist[e.From]+e.Weight < dist[e.To] {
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
