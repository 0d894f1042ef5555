package heap_test

import (
	"slices"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"example.com/algograde/reference/heap"
	"example.com/algograde/reference/internal/inputs"
)

var _ = Describe("Heap", func() {
	less := func(a, b item) bool { return a.key < b.key }

	It("acts like a plain list under random pushes, pops and removals", func() {
		random := inputs.Seeded()
		h := heap.New(less)
		var model []item
		handles := map[item]*heap.Handle[item]{}
		for step := range 6000 {
			if len(model) == 0 || random.IntN(100) < 70-step/150 { // grows, then drains
				added := item{random.IntN(40), step}
				model, handles[added] = append(model, added), h.Push(added)
				continue
			}
			gone, err := h.Min()
			Expect(gone.key, err).To(Equal(slices.MinFunc(model, byKey).key))
			if step%2 == 0 {
				Expect(h.Pop()).To(Equal(gone))
			} else {
				gone = model[random.IntN(len(model))]
				Expect(h.Remove(handles[gone])).To(Equal(gone))
			}
			model = slices.DeleteFunc(model, func(other item) bool { return other == gone })
			Expect(h.Remove(handles[gone])).Error().To(MatchError(heap.ErrNotInHeap))
			Expect(h.Len()).To(Equal(len(model)))
		}
	})

	It("has no minimum when empty", func() {
		Expect(heap.New(less).Min()).Error().To(MatchError(heap.ErrEmpty))
		Expect(heap.New(less).Pop()).Error().To(MatchError(heap.ErrEmpty))
	})

	It("refuses a nil handle and another heap's", func() {
		h := heap.New(less)
		h.Push(item{})
		Expect(h.Remove(nil)).Error().To(MatchError(heap.ErrNotInHeap))
		Expect(h.Remove(heap.New(less).Push(item{}))).Error().To(MatchError(heap.ErrNotInHeap))
		Expect(h.Len()).To(Equal(1))
	})
})
