package main

func siftDown(a []Item, i int, less func(a, b Item) bool) {
	for c := 2*i + 1; c < len(a); i, c = c, 2*c+1 {
		if c+1 < len(a) && less(a[c+1], a[c]) {
			c++
		}
		if !less(a[c], a[i]) {
			return
		}
		a[i], a[c] = a[c], a[i]
	}
}

func Heapify(items []Item, less func(a, b Item) bool) []Item {
	for i := len(items)/2 - 1; i >= 0; i-- {
		siftDown(items, i, less)
	}
	return items
}
