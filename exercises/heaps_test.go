package exercises

import (
	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"
)

var _ = Describe("The heap checkers", func() {
	items := []int{3, 1, 2, 2, 5}

	DescribeTable("accept any layout",
		func(actual []int) { Expect(checkHeapOf(items, actual)).To(Succeed()) },
		Entry("sorted", []int{1, 2, 2, 3, 5}),
		Entry("with the largest item high up", []int{1, 2, 5, 3, 2}),
	)

	DescribeTable("say what is wrong with a nearly right heap",
		func(actual []int, reason string) {
			Expect(checkHeapOf(items, actual)).To(MatchError(ContainSubstring(reason)))
		},
		Entry("nothing", nil, "length 0, but should have length 5"),
		Entry("an item too many", []int{1, 2, 2, 3, 5, 5}, "length 6"),
		Entry("a tie replaced", []int{1, 2, 3, 3, 5}, "lacks an item of value 2, and has one of value 3"),
		Entry("a small left child", []int{2, 1, 2, 3, 5}, "1 at position 1 is less than its parent, 2 at position 0"),
		Entry("a small last child", []int{1, 3, 2, 5, 2}, "2 at position 4 is less than its parent, 3 at position 1"),
	)

	It("check both parts of a pop", func() {
		h := []int{1, 3, 2, 4}
		Expect(checkPopped(h, 1, nil, 1, []int{2, 4, 3})).To(Succeed())
		Expect(checkPopped(h, 1, nil, 2, []int{1, 3, 4})).To(MatchError("the minimum is 1, not 2"))
		Expect(checkPopped(h, 1, nil, 1, []int{3, 2, 4})).To(MatchError(ContainSubstring("not a heap")))
	})

	It("want the very item removed that was asked for", func() {
		check := heapBindings["heap-remove"].Check.(func([]int, int, []int, []int) error)
		h := []int{1, 3, 2, 4}
		Expect(check(h, 1, nil, []int{1, 2, 4})).To(Succeed())
		Expect(check(h, 1, nil, []int{1, 3, 2})).To(MatchError(ContainSubstring("lacks an item of value 4")))
		Expect(h).To(Equal([]int{1, 3, 2, 4}))
	})

	It("want the pushed item in the heap", func() {
		check := heapBindings["heap-push"].Check.(func([]int, int, []int, []int) error)
		Expect(check([]int{2, 3}, 1, nil, []int{1, 3, 2})).To(Succeed())
		Expect(check([]int{2, 3}, 1, nil, []int{2, 3})).To(MatchError(ContainSubstring("length 2")))
	})

	DescribeTable("admit a sift only where that one item has broken the heap",
		func(h []int, i int, fell, rose bool) {
			Expect(validAfterFall(h, i) == nil).To(Equal(fell))
			Expect(validAfterRise(h, i) == nil).To(Equal(rose))
		},
		Entry("a heap", []int{1, 2, 3, 4}, 1, true, true),
		Entry("an item below its parent", []int{1, 0, 3, 4}, 1, true, false),
		Entry("an item above its child", []int{1, 5, 3, 4}, 1, false, true),
		Entry("a fault elsewhere", []int{1, 2, 0, 4}, 1, false, false),
		Entry("a grandchild below the root", []int{3, 0, 4, 2}, 1, false, false),
	)
})
