// verdict: passed
package solution

func SiftUp(heap []Item, i int, less func(a, b Item) bool) []Item {
	for i > 0 && less(heap[i], heap[(i-1)/2]) {
		heap[i], heap[(i-1)/2] = heap[(i-1)/2], heap[i]
		i = (i - 1) / 2
	}
	return heap
}
