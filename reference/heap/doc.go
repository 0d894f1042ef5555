// Package heap keeps binary min-heaps, as functions on a slice and as the type
// [Heap].
//
// A slice h is a heap when no item is less than its parent, the parent of h[i]
// being h[(i-1)/2]. So h[0] is a minimum. The function less must be a strict
// weak order; ties are allowed, and reversing it gives a max-heap.
//
// The functions work in place: they rearrange the slice that they are given,
// and, like append, return it anew when its length changes. They trust that it
// is a heap, since checking would cost more than the operation. After an error
// the slice is unchanged. In costs, n is the number of items and log is to
// base 2.
//
// The package imports only the standard library.
package heap

import "errors"

// ErrEmpty is returned when the minimum of an empty heap is asked for.
var ErrEmpty = errors.New("heap: the heap is empty")
