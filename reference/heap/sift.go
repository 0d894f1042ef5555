package heap

import "fmt"

// SiftUp repairs the heap h after item i has become smaller.
// It calls less at most log n times.
func SiftUp[E any](h []E, i int, less func(a, b E) bool) error {
	if err := checkPosition(i, len(h)); err != nil {
		return err
	}
	up(h, i, less)
	return nil
}

// SiftDown repairs the heap h after item i has become larger.
// It calls less at most 2 log n times.
func SiftDown[E any](h []E, i int, less func(a, b E) bool) error {
	if err := checkPosition(i, len(h)); err != nil {
		return err
	}
	down(h, i, less)
	return nil
}

// up swaps item i with its parent while it is the smaller, and returns where it
// comes to rest.
func up[E any](h []E, i int, less func(a, b E) bool) int {
	for i > 0 && less(h[i], h[parent(i)]) {
		h[i], h[parent(i)] = h[parent(i)], h[i]
		i = parent(i)
	}
	return i
}

// down swaps item i with its smaller child while it is the larger, and returns
// where it comes to rest.
func down[E any](h []E, i int, less func(a, b E) bool) int {
	for child := 2*i + 1; child < len(h); child = 2*i + 1 {
		if child+1 < len(h) && less(h[child+1], h[child]) {
			child++
		}
		if !less(h[child], h[i]) {
			break
		}
		h[i], h[child] = h[child], h[i]
		i = child
	}
	return i
}

func parent(i int) int { return (i - 1) / 2 }

func checkPosition(i, n int) error {
	if i < 0 || i >= n {
		return fmt.Errorf("heap: there is no position %d among %d items", i, n)
	}
	return nil
}
