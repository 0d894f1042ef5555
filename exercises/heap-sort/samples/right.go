// verdict: passed
package solution

func HeapSort(items []Item, less func(a, b Item) bool) []Item {
	greater := func(a, b Item) bool { return less(b, a) }
	for i := len(items)/2 - 1; i >= 0; i-- {
		siftDown(items, i, greater)
	}
	for end := len(items) - 1; end > 0; end-- {
		items[0], items[end] = items[end], items[0]
		siftDown(items[:end], 0, greater)
	}
	return items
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
