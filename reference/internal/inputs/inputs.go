// Package inputs enumerates and draws the lists on which the tests compare each
// algorithm with brute force. It imports only the standard library.
package inputs

import (
	"math/rand/v2"
	"slices"
)

// Exactly returns every list of the given length over choices.
func Exactly[E any](length int, choices ...E) [][]E {
	lists := [][]E{{}}
	for range length {
		var longer [][]E
		for _, list := range lists {
			for _, choice := range choices {
				longer = append(longer, slices.Clip(append(slices.Clip(list), choice)))
			}
		}
		lists = longer
	}
	return lists
}

// UpTo returns every list over choices of at most the given length, shortest
// first. So the first is the empty list.
func UpTo[E any](length int, choices ...E) [][]E {
	var lists [][]E
	for n := range length + 1 {
		lists = append(lists, Exactly(n, choices...)...)
	}
	return lists
}

// Seeded returns a generator that gives the same numbers on every run.
func Seeded() *rand.Rand { return rand.New(rand.NewPCG(1, 2)) }

// Ints draws a list of the given length from low..high.
func Ints(random *rand.Rand, length, low, high int) []int {
	list := make([]int, length)
	for i := range list {
		list[i] = low + random.IntN(high-low+1)
	}
	return list
}
