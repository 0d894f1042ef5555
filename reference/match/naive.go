package match

import "slices"

// Naive returns the shifts of pattern in text by trying each one in turn.
// It makes at most (n-m+1)·m comparisons.
func Naive[E comparable](text, pattern []E) ([]int, error) {
	m := len(pattern)
	if m == 0 {
		return nil, ErrEmptyPattern
	}
	shifts := []int{}
	for shift := 0; shift+m <= len(text); shift++ {
		if slices.Equal(text[shift:shift+m], pattern) {
			shifts = append(shifts, shift)
		}
	}
	return shifts, nil
}
