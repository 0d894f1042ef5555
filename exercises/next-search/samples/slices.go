// verdict: too-slow
// note: Comparing a slice at every shift takes up to m steps, which the table is there to save.
package solution

func NextSearch(text, pattern string, table []int) []int {
	var shifts []int
	for s := 0; s+len(pattern) <= len(text); s++ {
		if text[s:s+len(pattern)] == pattern {
			shifts = append(shifts, s)
		}
	}
	return shifts
}
