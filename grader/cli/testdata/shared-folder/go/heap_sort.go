package main

// siftDown is for a max-heap, unlike its namesake in heapify.go.
func siftDown(a []Item, i int, less func(a, b Item) bool) {
	for c := 2*i + 1; c < len(a); i, c = c, 2*c+1 {
		if c+1 < len(a) && less(a[c], a[c+1]) {
			c++
		}
		if !less(a[i], a[c]) {
			return
		}
		a[i], a[c] = a[c], a[i]
	}
}

func HeapSort(items []Item, less func(a, b Item) bool) []Item {
	for i := len(items)/2 - 1; i >= 0; i-- {
		siftDown(items, i, less)
	}
	for n := len(items) - 1; n > 0; n-- {
		items[0], items[n] = items[n], items[0]
		siftDown(items[:n], 0, less)
	}
	return items
}
