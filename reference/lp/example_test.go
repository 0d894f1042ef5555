package lp_test

import (
	"fmt"

	"example.com/algograde/reference/lp"
)

func ExampleSimplex() {
	// Maximise x + y subject to 2x + y ≤ 1 and x + 3y ≤ -1.
	fmt.Println(lp.Simplex([][]int{{2, 1}, {1, 3}}, []int{1, -1}, []int{1, 1}))
	// Output: optimal [4/5 -3/5] <nil>
}
