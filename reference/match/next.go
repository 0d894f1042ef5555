package match

import "fmt"

// NextTable returns NEXT(1..m+1), the failure table of Knuth, Morris and
// Pratt's paper, with NEXT(j) at index j-1. It takes O(m) time.
//
// The table counts positions from 1. NEXT(j) is the position to try after a
// mismatch at position j: the largest i < j such that P[1..i-1] is a suffix of
// P[1..j-1] and P[i] differs from P[j], or 0 if there is none. Position m+1
// differs from every other, so NEXT(m+1) says where to resume after a match.
func NextTable[E comparable](pattern []E) []int {
	m := len(pattern)
	border := Prefix(pattern)
	table := make([]int, m+1)
	for matched := 1; matched <= m; matched++ {
		longest := border[matched-1]
		if matched < m && pattern[longest] == pattern[matched] {
			// The longest border would fail on the same element: go where it would go.
			table[matched] = table[longest]
		} else {
			table[matched] = longest + 1
		}
	}
	return table
}

// NextSearch returns the shifts of pattern in text, given the pattern's
// [NextTable]. It makes at most 2n comparisons.
//
// A table that no search could follow is an error. One that has the right
// shape but is not this pattern's gives wrong shifts.
func NextSearch[E comparable](text, pattern []E, table []int) ([]int, error) {
	m := len(pattern)
	if m == 0 {
		return nil, ErrEmptyPattern
	}
	if err := checkNextTable(table, m); err != nil {
		return nil, err
	}
	shifts := []int{}
	j := 1 // the position, from 1, that the coming element is compared with
	for i, element := range text {
		for j > 0 && pattern[j-1] != element {
			j = table[j-1]
		}
		j++
		if j == m+1 {
			shifts = append(shifts, i+1-m)
			j = table[m]
		}
	}
	return shifts, nil
}

// checkNextTable demands 0 ≤ NEXT(j) < j, which makes every search end.
func checkNextTable(table []int, m int) error {
	if len(table) != m+1 {
		return fmt.Errorf("match: the table has %d entries; a pattern of length %d needs %d", len(table), m, m+1)
	}
	for i, next := range table {
		if next < 0 || next > i {
			return fmt.Errorf("match: NEXT(%d) is %d, outside 0..%d", i+1, next, i)
		}
	}
	return nil
}
