package heap_test

import (
	"cmp"
	"fmt"

	"example.com/algograde/reference/heap"
)

func Example() {
	h := []int{5, 3, 8, 1}
	heap.Heapify(h, cmp.Less)
	h = heap.Push(h, 2, cmp.Less)
	fmt.Println(h)
	fmt.Println(heap.Pop(h, cmp.Less))
	// Output:
	// [1 2 8 5 3]
	// 1 [2 3 8 5] <nil>
}

func ExampleSort() {
	words := []string{"three", "one", "four"}
	heap.Sort(words, func(a, b string) bool { return len(a) < len(b) })
	fmt.Println(words)
	// Output: [one four three]
}

func ExampleHeap() {
	deadlines := heap.New(cmp.Less[int])
	deadlines.Push(30)
	cancelled := deadlines.Push(10)
	deadlines.Push(20)
	fmt.Println(deadlines.Remove(cancelled))
	fmt.Println(deadlines.Pop())
	fmt.Println(deadlines.Len())
	// Output:
	// 10 <nil>
	// 20 <nil>
	// 1
}
