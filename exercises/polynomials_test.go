package exercises

import (
	. "github.com/onsi/ginkgo/v2"
	. "github.com/onsi/gomega"
)

var _ = Describe("The opaque polynomials", func() {
	DescribeTable("cost by their degrees",
		func(left, right, want int) {
			product, cost := multiplyAtCost(make([]int, left+1), make([]int, right+1))
			Expect(product).To(HaveLen(left + right + 1))
			Expect(cost).To(Equal(want))
		},
		Entry("two linear ones", 1, 1, 1),
		Entry("a linear one first", 1, 100, 100),
		Entry("a linear one second", 100, 1, 100),
		Entry("just below a power of two", 2, 7, 7*3),
		Entry("at a power of two", 8, 8, 8*4),
	)

	DescribeTable("start as reduced factors x − r and nothing else",
		func(factor []int) {
			Expect(validFactors([][]int{{0, 1}, factor})).To(MatchError(ContainSubstring("factor 1 must be")))
		},
		Entry("empty", []int{}),
		Entry("quadratic", []int{1, 1, 1}),
		Entry("not monic", []int{1, 2}),
		Entry("negative", []int{-1, 1}),
		Entry("at the modulus", []int{998244353, 1}),
	)
})
