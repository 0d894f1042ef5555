package heap

import "slices"

// Heapify rearranges items into a heap, from the bottom up. It calls less at
// most 2n times: an item sinks no further than its height, and the heights add
// up to less than n.
func Heapify[E any](items []E, less func(a, b E) bool) {
	// Invariant: every position after i is the root of a heap.
	for i := len(items)/2 - 1; i >= 0; i-- {
		down(items, i, less)
	}
}

// Sort puts items in ascending order by heapsort, which is not stable. It calls
// less at most 2n + 2n log n times and allocates nothing.
func Sort[E any](items []E, less func(a, b E) bool) {
	Heapify(items, less)
	// Invariant: items[:end+1] is a heap, and the smallest items follow it, descending.
	for end := len(items) - 1; end > 0; end-- {
		items[0], items[end] = items[end], items[0]
		down(items[:end], 0, less)
	}
	slices.Reverse(items)
}
