// verdict: too-many-operations
// note: Pushing the items one by one can take n log n comparisons; sift down from the last parent instead.
package solution

func Heapify(items []Item, less func(a, b Item) bool) []Item {
	var heap []Item
	for _, item := range items {
		heap = append(heap, item)
		for i := len(heap) - 1; i > 0 && less(heap[i], heap[(i-1)/2]); i = (i - 1) / 2 {
			heap[i], heap[(i-1)/2] = heap[(i-1)/2], heap[i]
		}
	}
	return heap
}
