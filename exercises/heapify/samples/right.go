// verdict: passed
package solution

func Heapify(items []Item, less func(a, b Item) bool) []Item {
	for i := len(items)/2 - 1; i >= 0; i-- {
		siftDown(items, i, less)
	}
	return items
}

func siftDown(heap []Item, i int, less func(a, b Item) bool) {
	for 2*i+1 < len(heap) {
		child := 2*i + 1
		if child+1 < len(heap) && less(heap[child+1], heap[child]) {
			child++
		}
		if !less(heap[child], heap[i]) {
			return
		}
		heap[i], heap[child] = heap[child], heap[i]
		i = child
	}
}
