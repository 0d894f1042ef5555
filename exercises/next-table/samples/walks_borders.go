// verdict: too-slow
// note: Walking down the borders for every j is quadratic on a run of one letter; NEXT(i) already holds the result of that walk.
package solution

func NextTable(pattern string) []int {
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
	m := len(pattern)
	table := make([]int, m+1)
	for j := 1; j < m; j++ {
		k := border[j-1]
		for k > 0 && pattern[k] == pattern[j] {
			k = border[k-1]
		}
		if pattern[k] != pattern[j] {
			table[j] = k + 1
		}
	}
	table[m] = border[m-1] + 1
	return table
}
