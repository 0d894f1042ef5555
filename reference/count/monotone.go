package count

import (
	"cmp"
	"fmt"
	"sort"
)

// MonotoneSubsequence returns the ascending indices of n+1 values that strictly
// increase or, if none do, strictly decrease. By the Erdős-Szekeres theorem any
// n²+1 distinct values hold one or the other. Fewer values, or repeated ones,
// may hold neither, and that is an error. It takes O(len(values)·log n) time.
func MonotoneSubsequence[E cmp.Ordered](values []E, n int) (indices []int, err error) {
	if n < 0 {
		return nil, fmt.Errorf("count: n is %d; it must not be negative", n)
	}
	if indices = chain(values, n+1, cmp.Less[E]); indices != nil {
		return indices, nil
	}
	greater := func(a, b E) bool { return cmp.Less(b, a) }
	if indices = chain(values, n+1, greater); indices != nil {
		return indices, nil
	}
	return nil, fmt.Errorf("count: no %d+1 of the %d values are strictly monotone; give %d²+1 distinct ones",
		n, len(values), n)
}

// chain returns the indices of length values, each before the next, or nil.
func chain[E any](values []E, length int, before func(a, b E) bool) []int {
	// Invariant: of the chains of k+1 values so far, the one that ends at index
	// ends[k] is the easiest to extend. So the values at ends are in order.
	var ends []int
	previous := make([]int, len(values))
	for i, value := range values {
		k := sort.Search(len(ends), func(k int) bool { return !before(values[ends[k]], value) })
		if k > 0 {
			previous[i] = ends[k-1]
		}
		if k < len(ends) {
			ends[k] = i
			continue
		}
		if ends = append(ends, i); len(ends) == length {
			for ; k > 0; k-- {
				ends[k-1] = previous[ends[k]]
			}
			return ends
		}
	}
	return nil
}
