// verdict: too-slow
// note: Comparing from the right still takes up to m comparisons at every shift.
package solution

func KmpSearch(text, pattern string) []int {
	var shifts []int
	for s := 0; s+len(pattern) <= len(text); s++ {
		j := len(pattern) - 1
		for j >= 0 && text[s+j] == pattern[j] {
			j--
		}
		if j < 0 {
			shifts = append(shifts, s)
		}
	}
	return shifts
}
