// verdict: passed
package solution

func KmpList(text, pattern []Item, equal func(a, b Item) bool) []int {
	border := make([]int, len(pattern))
	advance := func(k int, item Item) int {
		for !equal(pattern[k], item) {
			if k == 0 {
				return 0
			}
			k = border[k-1]
		}
		return k + 1
	}
	for q := 1; q < len(pattern); q++ {
		border[q] = advance(border[q-1], pattern[q])
	}
	var shifts []int
	q := 0
	for i, item := range text {
		if q = advance(q, item); q == len(pattern) {
			shifts = append(shifts, i+1-q)
			q = border[q-1]
		}
	}
	return shifts
}
