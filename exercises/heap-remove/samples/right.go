// verdict: passed
package solution

func HeapRemove(heap []Item, i int, less func(a, b Item) bool) []Item {
	last := len(heap) - 1
	heap[i] = heap[last]
	if i == last {
		return heap[:last]
	}
	return siftDown(siftUp(heap[:last], i, less), i, less)
}

func siftUp(heap []Item, i int, less func(a, b Item) bool) []Item {
	for i > 0 && less(heap[i], heap[(i-1)/2]) {
		heap[i], heap[(i-1)/2] = heap[(i-1)/2], heap[i]
		i = (i - 1) / 2
	}
	return heap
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
