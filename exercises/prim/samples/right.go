// verdict: passed

package solution

import "container/heap"

type entry struct{ key, index, vertex int }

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

func Prim(n int, edges []Edge) []int {
	at := make([][]entry, n)
	for i, e := range edges {
		at[e.From] = append(at[e.From], entry{e.Weight, i, e.To})
		at[e.To] = append(at[e.To], entry{e.Weight, i, e.From})
	}
	inside := make([]bool, n)
	var forest []int
	for root := range n {
		queue := &entries{{0, -1, root}}
		for queue.Len() > 0 {
			next := heap.Pop(queue).(entry)
			if inside[next.vertex] {
				continue
			}
			inside[next.vertex] = true
			if next.index >= 0 {
				forest = append(forest, next.index)
			}
			for _, e := range at[next.vertex] {
				if !inside[e.vertex] {
					heap.Push(queue, e)
				}
			}
		}
	}
	return forest
}
