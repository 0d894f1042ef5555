package exercises

import (
	"fmt"
	"slices"
)

// checkHeapOf accepts any min-heap of the wanted values. That no item is
// returned twice is the grader's to check, since only it can tell ties apart.
func checkHeapOf(wanted, actual []int) error {
	if len(actual) != len(wanted) {
		return fmt.Errorf("the returned heap has length %d, but should have length %d", len(actual), len(wanted))
	}
	surplus := map[int]int{}
	for i := range wanted {
		surplus[actual[i]]++
		surplus[wanted[i]]--
	}
	if lost := slices.IndexFunc(wanted, func(x int) bool { return surplus[x] < 0 }); lost >= 0 {
		extra := slices.IndexFunc(actual, func(x int) bool { return surplus[x] > 0 })
		return fmt.Errorf("the returned heap lacks an item of value %d, and has one of value %d in its stead", wanted[lost], actual[extra])
	}
	for child := 1; child < len(actual); child++ {
		if parent := heapParent(child); actual[child] < actual[parent] {
			return fmt.Errorf("the result is not a heap: %d at position %d is less than its parent, %d at position %d",
				actual[child], child, actual[parent], parent)
		}
	}
	return nil
}

func checkSifted(h []int, _ int, _, actual []int) error { return checkHeapOf(h, actual) }

func checkPopped(h []int, _ int, _ []int, minimum int, rest []int) error {
	if minimum != h[0] {
		return fmt.Errorf("the minimum is %d, not %d", h[0], minimum)
	}
	return checkHeapOf(h[1:], rest)
}

// validAfterFall requires that raising item i, or leaving it, gives a heap.
func validAfterFall(h []int, i int) error {
	before := slices.Clone(h)
	if i > 0 {
		before[i] = max(h[i], h[heapParent(i)])
	}
	if checkHeapOf(before, before) != nil {
		return fmt.Errorf("the list must have been a heap before item %d became smaller", i)
	}
	return nil
}

// validAfterRise requires that lowering item i, or leaving it, gives a heap.
func validAfterRise(h []int, i int) error {
	before := slices.Clone(h)
	for child := 2*i + 1; child <= 2*i+2 && child < len(h); child++ {
		before[i] = min(before[i], h[child])
	}
	if checkHeapOf(before, before) != nil {
		return fmt.Errorf("the list must have been a heap before item %d became larger", i)
	}
	return nil
}

func heapParent(i int) int { return (i - 1) / 2 }
