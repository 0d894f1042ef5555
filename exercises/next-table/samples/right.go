// verdict: passed
package solution

func NextTable(pattern string) []int {
	m := len(pattern)
	next := make([]int, m+2) // from 1
	for j, t := 1, 0; j <= m; {
		for t > 0 && pattern[j-1] != pattern[t-1] {
			t = next[t]
		}
		t++
		j++
		if j <= m && pattern[j-1] == pattern[t-1] {
			next[j] = next[t]
		} else {
			next[j] = t
		}
	}
	return next[1:]
}
