package count_test

import (
	"fmt"

	"example.com/algograde/reference/count"
)

func ExamplePascalRow() {
	fmt.Println(count.PascalRow(5))
	// Output: [1 5 10 10 5 1] <nil>
}

func ExampleSelections() {
	// Three scoops from five flavours.
	const ordered, repeats = false, true
	fmt.Println(count.Selections(5, 3, ordered, repeats))
	// Output: 35 <nil>
}

func ExampleMonotoneSubsequence() {
	fmt.Println(count.MonotoneSubsequence([]int{40, 50, 20, 30, 10}, 2))
	// Output: [1 3 4] <nil>
}

func ExampleInclusionExclusion() {
	fmt.Println(count.InclusionExclusion(100, []int{2, 3, 5}))
	// Output: 26 <nil>
}
