// verdict: too-slow
// note: Comparing a slice at every shift looks like one step, but takes up to m.
package solution

func KmpSearch(text, pattern string) []int {
	var shifts []int
	for s := 0; s+len(pattern) <= len(text); s++ {
		if text[s:s+len(pattern)] == pattern {
			shifts = append(shifts, s)
		}
	}
	return shifts
}
