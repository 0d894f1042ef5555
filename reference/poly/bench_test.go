package poly_test

import (
	"testing"

	"example.com/algograde/reference/internal/inputs"
	"example.com/algograde/reference/poly"
)

func BenchmarkFromRootsMillion(b *testing.B) {
	roots := inputs.Ints(inputs.Seeded(), 1e6, 0, poly.Modulus-1)
	for b.Loop() {
		if _, err := poly.FromRoots(roots); err != nil {
			b.Fatal(err)
		}
	}
}
