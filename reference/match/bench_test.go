package match_test

import (
	"bytes"
	"testing"

	"example.com/algograde/reference/match"
)

func BenchmarkKMPMillion(b *testing.B) {
	text := bytes.Repeat([]byte("a"), 1e6)
	pattern := append(bytes.Clone(text[:1e5]), 'b')
	for b.Loop() {
		if _, err := match.KMP(text, pattern); err != nil {
			b.Fatal(err)
		}
	}
}
