package heap_test

import (
	"cmp"
	"math"
	"slices"

	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"

	"example.com/algograde/reference/heap"
	"example.com/algograde/reference/internal/inputs"
)

// item has an identity apart from its key, so that a lost tie shows.
type item struct{ key, id int }

func items(keys []int) []item {
	list := make([]item, len(keys))
	for i, key := range keys {
		list[i] = item{key, i}
	}
	return list
}

func byKey(a, b item) int { return cmp.Compare(a.key, b.key) }

func isHeap(h []item) bool {
	for i := 1; i < len(h); i++ {
		if h[i].key < h[(i-1)/2].key {
			return false
		}
	}
	return true
}

func byID(list []item) []item {
	return slices.SortedFunc(slices.Values(list), func(a, b item) int { return cmp.Compare(a.id, b.id) })
}

// lists returns all short lists with ties, and longer random ones.
func lists() [][]item {
	var all [][]item
	for _, keys := range inputs.UpTo(7, 1, 2, 3) {
		all = append(all, items(keys))
	}
	random := inputs.Seeded()
	for range 20 {
		all = append(all, items(inputs.Ints(random, random.IntN(100), 1, 50)))
	}
	return all
}

// heaps returns every short heap, and makes the longer lists into heaps.
func heaps() [][]item {
	var all [][]item
	for _, list := range lists() {
		if len(list) > 7 {
			heap.Heapify(list, func(a, b item) bool { return a.key < b.key })
		}
		if isHeap(list) {
			all = append(all, list)
		}
	}
	return all
}

func log2(n int) float64 { return math.Log2(float64(max(n, 1))) }

var _ = Describe("a heap in a slice", func() {
	var calls int
	less := func(a, b item) bool {
		calls++
		return a.key < b.key
	}
	BeforeEach(func() { calls = 0 })

	// expectHeap also spends the calls made since it last ran.
	expectHeap := func(got, want []item, budget float64) {
		GinkgoHelper()
		Expect(isHeap(got)).To(BeTrue(), "%v from %v", got, want)
		Expect(slices.Equal(byID(got), byID(want))).To(BeTrue(), "%v from %v", got, want)
		Expect(calls).To(BeNumerically("<=", budget), "%v", want)
		calls = 0
	}

	It("is repaired after any item falls or rises", func() {
		for _, h := range heaps() {
			for i := range h {
				for _, change := range []int{0, 1, 100} {
					fallen, risen := slices.Clone(h), slices.Clone(h)
					fallen[i].key -= change
					risen[i].key += change
					up, down := slices.Clone(fallen), slices.Clone(risen)
					Expect(heap.SiftUp(up, i, less)).To(Succeed())
					expectHeap(up, fallen, log2(len(h)))
					Expect(heap.SiftDown(down, i, less)).To(Succeed())
					expectHeap(down, risen, 2*log2(len(h)))
				}
			}
		}
	})

	It("takes any new item", func() {
		for _, h := range heaps() {
			for key := range 5 {
				added := item{key, len(h)}
				expectHeap(heap.Push(slices.Clone(h), added, less), append(slices.Clone(h), added), log2(len(h)+1))
			}
		}
	})

	It("gives up a minimum", func() {
		for _, h := range heaps() {
			if len(h) > 0 {
				minimum, rest, err := heap.Pop(slices.Clone(h), less)
				Expect(minimum, err).To(Equal(slices.MinFunc(h, byKey)))
				expectHeap(rest, h[1:], 2*log2(len(h)))
			}
		}
	})

	It("gives up the item at any position", func() {
		for _, h := range heaps() {
			for i := range h {
				removed, rest, err := heap.Remove(slices.Clone(h), i, less)
				Expect(removed, err).To(Equal(h[i]))
				expectHeap(rest, slices.Concat(h[:i], h[i+1:]), 2*log2(len(h)))
			}
		}
	})

	It("is built in 2n comparisons, descending input included", func() {
		descending := make([]int, 1023)
		for i := range descending {
			descending[i] = -i
		}
		for _, list := range append(lists(), items(descending)) {
			h := slices.Clone(list)
			heap.Heapify(h, less)
			expectHeap(h, list, float64(2*len(h)))
		}
	})

	It("sorts", func() {
		for _, list := range lists() {
			sorted := slices.Clone(list)
			heap.Sort(sorted, less)
			Expect(slices.IsSortedFunc(sorted, byKey)).To(BeTrue(), "%v", sorted)
			expectHeap(sorted, list, float64(2*len(list))*(1+log2(len(list))))
		}
	})

	It("refuses a position that it does not have, and is left unchanged", func() {
		h := items([]int{1, 2})
		refusal := MatchError(ContainSubstring("no position"))
		for _, i := range []int{-1, 2} {
			Expect(heap.SiftUp(h, i, less)).To(refusal)
			Expect(heap.SiftDown(h, i, less)).To(refusal)
			_, rest, err := heap.Remove(h, i, less)
			Expect(err).To(refusal)
			Expect(rest).To(Equal(items([]int{1, 2})))
		}
		Expect(heap.Pop(nil, less)).Error().To(MatchError(heap.ErrEmpty))
	})
})
