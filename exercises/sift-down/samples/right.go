// verdict: passed
package solution

func SiftDown(heap []Item, i int, less func(a, b Item) bool) []Item {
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
