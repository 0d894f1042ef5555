package match_test

import (
	"bytes"

	"example.com/algograde/reference/internal/inputs"
)

// The definitions, written out with no thought for speed.

func bruteShifts(text, pattern []byte) []int {
	shifts := []int{}
	for shift := range text {
		if bytes.HasPrefix(text[shift:], pattern) {
			shifts = append(shifts, shift)
		}
	}
	return shifts
}

func bruteSuffix(pattern, x []byte) int {
	length := len(pattern)
	for !bytes.HasSuffix(x, pattern[:length]) {
		length--
	}
	return length
}

func brutePrefix(pattern []byte) []int {
	border := make([]int, len(pattern))
	for q := range pattern {
		border[q] = bruteSuffix(pattern[:q], pattern[:q+1])
	}
	return border
}

func bruteNext(p []byte) []int {
	table := make([]int, len(p)+1)
	for j := 1; j <= len(p)+1; j++ {
		for i := 1; i < j; i++ {
			if bytes.HasSuffix(p[:j-1], p[:i-1]) && (j == len(p)+1 || p[i-1] != p[j-1]) {
				table[j-1] = i
			}
		}
	}
	return table
}

// patterns returns all short patterns over abc, and longer random ones over ab.
func patterns() [][]byte {
	all := inputs.UpTo(6, []byte("abc")...)[1:]
	random := inputs.Seeded()
	for range 100 {
		all = append(all, letters(inputs.Ints(random, 7+random.IntN(30), 'a', 'b')))
	}
	return all
}

type search struct{ text, pattern []byte }

// searches returns all short pairs over ab, and longer random ones.
func searches() []search {
	var all []search
	for _, pattern := range inputs.UpTo(4, []byte("ab")...)[1:] {
		for _, text := range inputs.UpTo(8, []byte("ab")...) {
			all = append(all, search{text, pattern})
		}
	}
	random := inputs.Seeded()
	for range 200 {
		text := letters(inputs.Ints(random, 300, 'a', 'a'+random.IntN(3)))
		start := random.IntN(280)
		all = append(all, search{text, text[start : start+1+random.IntN(12)]})
	}
	return all
}

func letters(codes []int) []byte {
	word := make([]byte, len(codes))
	for i, code := range codes {
		word[i] = byte(code)
	}
	return word
}
