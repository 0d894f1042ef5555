// verdict: wrong-answer
// note: Distances are kept in 32 bits, which sums outgrow.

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

func Dijkstra(n int, edges []Edge, source int) ([]int, []int) {
	out := make([][]Edge, n)
	for _, e := range edges {
		out[e.From] = append(out[e.From], e)
	}
	dist, parent := make([]int, n), make([]int, n)
	for v := range n {
		dist[v], parent[v] = Inf, -1
	}
	dist[source] = 0
	queue := &entries{{0, source}}
	for queue.Len() > 0 {
		next := heap.Pop(queue).(entry)
		if next.key > dist[next.vertex] {
			continue
		}
		for _, e := range out[next.vertex] {
			if d := int(int32(next.key + e.Weight)); d >= 0 && d < dist[e.To] {
				dist[e.To], parent[e.To] = d, e.From
				heap.Push(queue, entry{d, e.To})
			}
		}
	}
	return dist, parent
}
