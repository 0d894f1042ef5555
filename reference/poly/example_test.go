package poly_test

import (
	"fmt"

	"example.com/algograde/reference/poly"
)

func ExampleMultiply() {
	// (1 + 2x)(3 + 4x + 5x²)
	fmt.Println(poly.Multiply([]int{1, 2}, []int{3, 4, 5}))
	// Output: [3 10 13 10] <nil>
}

func ExampleProduct() {
	bracket := func(a, b string) string { return "(" + a + b + ")" }
	fmt.Println(poly.Product([]string{"a", "b", "c", "d", "e"}, bracket))
	// Output: ((ab)(c(de))) <nil>
}

func ExampleFromRoots() {
	// (x - 1)(x + 2) = -2 + x + x², and -2 is Modulus-2.
	fmt.Println(poly.FromRoots([]int{1, -2}))
	// Output: [998244351 1 1] <nil>
}

func ExampleFromRootsExact() {
	fmt.Println(poly.FromRootsExact([]int{1, 2, 3}))
	// Output: [-6 11 -6 1]
}
