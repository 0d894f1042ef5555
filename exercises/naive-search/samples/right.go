// verdict: passed
package solution

func NaiveSearch(text, pattern string) []int {
	var shifts []int
	for s := 0; s+len(pattern) <= len(text); s++ {
		j := 0
		for j < len(pattern) && text[s+j] == pattern[j] {
			j++
		}
		if j == len(pattern) {
			shifts = append(shifts, s)
		}
	}
	return shifts
}
