package heap

import "errors"

// ErrNotInHeap is returned by [Heap.Remove] for a handle whose item has left
// the heap, or was never in it.
var ErrNotInHeap = errors.New("heap: the handle's item is not in this heap")

// Heap is a priority queue from which any item can be removed in logarithmic
// time. Make one with [New]. It is not safe for concurrent use.
type Heap[E any] struct {
	handles []*Handle[E] // a heap under less, with handles[i].position == i
	less    func(a, b *Handle[E]) bool
}

// Handle follows one item as it moves about a [Heap].
type Handle[E any] struct {
	item     E
	position int
}

// New returns an empty heap that is ordered by less.
func New[E any](less func(a, b E) bool) *Heap[E] {
	return &Heap[E]{less: func(a, b *Handle[E]) bool { return less(a.item, b.item) }}
}

// Len returns the number of items.
func (h *Heap[E]) Len() int { return len(h.handles) }

// Min returns a smallest item and leaves it in the heap. It takes O(1) time.
func (h *Heap[E]) Min() (minimum E, err error) {
	if h.Len() == 0 {
		return minimum, ErrEmpty
	}
	return h.handles[0].item, nil
}

// Push adds item and returns a handle for [Heap.Remove], which callers are free
// to drop. It takes O(log n) amortised time.
func (h *Heap[E]) Push(item E) *Handle[E] {
	handle := &Handle[E]{item: item}
	h.handles = append(h.handles, handle)
	last := h.Len() - 1
	h.renumber(last, up(h.handles, last, h.less))
	return handle
}

// Pop removes the item that [Heap.Min] returns. It takes O(log n) time.
func (h *Heap[E]) Pop() (minimum E, err error) {
	if h.Len() == 0 {
		return minimum, ErrEmpty
	}
	return h.Remove(h.handles[0])
}

// Remove removes and returns the item that handle follows. It takes O(log n) time.
func (h *Heap[E]) Remove(handle *Handle[E]) (item E, err error) {
	if handle == nil || handle.position >= h.Len() || h.handles[handle.position] != handle {
		return item, ErrNotInHeap
	}
	gap := handle.position
	rest, settled := fillGap(h.handles, gap, h.less)
	h.handles = rest
	if gap < h.Len() {
		h.renumber(gap, settled)
	}
	return handle.item, nil
}

// renumber corrects the handles after a sift from position start to position
// end. One is an ancestor of the other, and only the path between them changed.
func (h *Heap[E]) renumber(start, end int) {
	top := min(start, end)
	for i := max(start, end); i > top; i = parent(i) {
		h.handles[i].position = i
	}
	h.handles[top].position = top
}
