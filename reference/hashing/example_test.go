package hashing_test

import (
	"fmt"

	"example.com/algograde/reference/hashing"
)

func Example() {
	hash, err := hashing.Universal(3, 4, 17, 6)
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Println(hash(0), hash(2), hash(4), hash(8))
	fmt.Println(hashing.Collisions([]int{0, 2, 4, 8}, hash), "pairs collide")
	// Output:
	// 4 4 4 5
	// 3 pairs collide
}
