// verdict: passed
package solution

func HeapPush(heap []Item, item Item, less func(a, b Item) bool) []Item {
	return siftUp(append(heap, item), len(heap), less)
}

func siftUp(heap []Item, i int, less func(a, b Item) bool) []Item {
	for i > 0 && less(heap[i], heap[(i-1)/2]) {
		heap[i], heap[(i-1)/2] = heap[(i-1)/2], heap[i]
		i = (i - 1) / 2
	}
	return heap
}
