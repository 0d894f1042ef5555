// verdict: passed

package solution

import "container/heap"

type entry struct{ key, vertex int }

type entries []entry

func (h entries) Len() int           { return len(h) }
func (h entries) Less(i, j int) bool { return h[i].key < h[j].key }
func (h entries) Swap(i, j int)      { h[i], h[j] = h[j], h[i] }
func (h *entries) Push(x any)        { *h = append(*h, x.(entry)) }
func (h *entries) Pop() any {
	last := (*h)[len(*h)-1]
	*h = (*h)[:len(*h)-1]
	return last
}

func ApspDijkstra(n int, edges []Edge) [][]int {
	out := make([][]Edge, n)
	for _, e := range edges {
		out[e.From] = append(out[e.From], e)
	}
	all := make([][]int, n)
	for source := range n {
		dist := make([]int, n)
		for v := range dist {
			dist[v] = Inf
		}
		dist[source] = 0
		queue := &entries{{0, source}}
		for queue.Len() > 0 {
			next := heap.Pop(queue).(entry)
			if next.key > dist[next.vertex] {
				continue
			}
			for _, e := range out[next.vertex] {
				if d := next.key + e.Weight; d < dist[e.To] {
					dist[e.To] = d
					heap.Push(queue, entry{d, e.To})
				}
			}
		}
		all[source] = dist
	}
	return all
}
