package exercises

import (
	"cmp"
	"slices"

	"example.com/algograde/reference/heap"
)

var heapBindings = map[string]Binding{
	"sift-up": {
		Solve: func(h []int, i int) ([]int, error) { return h, heap.SiftUp(h, i, cmp.Less) },
		Valid: validAfterFall,
		Check: checkSifted,
	},
	"sift-down": {
		Solve: func(h []int, i int) ([]int, error) { return h, heap.SiftDown(h, i, cmp.Less) },
		Valid: validAfterRise,
		Check: checkSifted,
	},
	"heap-push": {
		Solve: func(h []int, item int) []int { return heap.Push(h, item, cmp.Less) },
		Check: func(h []int, item int, _, actual []int) error {
			return checkHeapOf(slices.Concat(h, []int{item}), actual)
		},
	},
	"heap-pop": {
		Solve: func(h []int) (int, []int, error) { return heap.Pop(h, cmp.Less) },
		Check: checkPopped,
	},
	"heap-remove": {
		Solve: func(h []int, i int) ([]int, error) {
			_, rest, err := heap.Remove(h, i, cmp.Less)
			return rest, err
		},
		Check: func(h []int, i int, _, actual []int) error {
			return checkHeapOf(slices.Concat(h[:i], h[i+1:]), actual)
		},
	},
	"heapify": {
		Solve: func(items []int) []int {
			heap.Heapify(items, cmp.Less)
			return items
		},
		Check: func(items, _, actual []int) error { return checkHeapOf(items, actual) },
	},
	"heap-sort": {
		Solve: func(items []int) []int {
			heap.Sort(items, cmp.Less)
			return items
		},
	},
}
