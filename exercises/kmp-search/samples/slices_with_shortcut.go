// verdict: too-slow
// note: Testing the first and last characters saves nothing when they match, and the slice comparison still takes up to m steps.
package solution

func KmpSearch(text, pattern string) []int {
	var shifts []int
	m := len(pattern)
	for s := 0; s+m <= len(text); s++ {
		if text[s] == pattern[0] && text[s+m-1] == pattern[m-1] && text[s:s+m] == pattern {
			shifts = append(shifts, s)
		}
	}
	return shifts
}
