// verdict: passed
package solution

func KmpSearch(text, pattern string) []int {
	border := make([]int, len(pattern))
	for q, k := 1, 0; q < len(pattern); q++ {
		for k > 0 && pattern[k] != pattern[q] {
			k = border[k-1]
		}
		if pattern[k] == pattern[q] {
			k++
		}
		border[q] = k
	}
	var shifts []int
	for i, q := 0, 0; i < len(text); i++ {
		for q > 0 && pattern[q] != text[i] {
			q = border[q-1]
		}
		if pattern[q] == text[i] {
			q++
		}
		if q == len(pattern) {
			shifts = append(shifts, i+1-q)
			q = border[q-1]
		}
	}
	return shifts
}
