// verdict: passed
package solution

func HeapPop(heap []Item, less func(a, b Item) bool) (Item, []Item) {
	minimum, last := heap[0], len(heap)-1
	heap[0] = heap[last]
	return minimum, siftDown(heap[:last], 0, less)
}

func siftDown(heap []Item, i int, less func(a, b Item) bool) []Item {
	for 2*i+1 < len(heap) {
		child := 2*i + 1
		if child+1 < len(heap) && less(heap[child+1], heap[child]) {
			child++
		}
		if !less(heap[child], heap[i]) {
			break
		}
		heap[i], heap[child] = heap[child], heap[i]
		i = child
	}
	return heap
}
