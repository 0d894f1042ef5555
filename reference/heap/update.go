package heap

// Push adds item to the heap h and returns the longer heap.
// It calls less at most log(n+1) times.
func Push[E any](h []E, item E, less func(a, b E) bool) []E {
	h = append(h, item)
	up(h, len(h)-1, less)
	return h
}

// Pop takes a minimum out of the heap h and returns it with the shorter heap.
// It calls less at most 2 log n times.
func Pop[E any](h []E, less func(a, b E) bool) (minimum E, rest []E, err error) {
	if len(h) == 0 {
		return minimum, h, ErrEmpty
	}
	return Remove(h, 0, less)
}

// Remove takes item i out of the heap h and returns it with the shorter heap.
// It calls less at most 2 log n times.
func Remove[E any](h []E, i int, less func(a, b E) bool) (item E, rest []E, err error) {
	if err := checkPosition(i, len(h)); err != nil {
		return item, h, err
	}
	item = h[i]
	rest, _ = fillGap(h, i, less)
	return item, rest, nil
}

// fillGap overwrites item i with the last item and repairs the heap. It returns
// the shorter heap and where that last item came to rest, which is just past
// the end if i was the last position.
func fillGap[E any](h []E, i int, less func(a, b E) bool) (rest []E, settled int) {
	last := len(h) - 1
	h[i] = h[last]
	clear(h[last:]) // the spare capacity must not keep an item alive
	h = h[:last]
	if i == last {
		return h, last
	}
	// The filler comes from another subtree, so it may have to go either way.
	if settled = up(h, i, less); settled == i {
		settled = down(h, i, less)
	}
	return h, settled
}
