// verdict: too-slow
// note: Walking down the borders for every entry is quadratic on a run of one letter; the border's row already holds the result.
package solution

func TransitionFunction(pattern, alphabet string) [][]int {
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
	delta := make([][]int, len(pattern)+1)
	for q := range delta {
		delta[q] = make([]int, len(alphabet))
		for c := range delta[q] {
			k := q
			for k > 0 && (k == len(pattern) || pattern[k] != alphabet[c]) {
				k = border[k-1]
			}
			if pattern[k] == alphabet[c] {
				delta[q][c] = k + 1
			}
		}
	}
	return delta
}
