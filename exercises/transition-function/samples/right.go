// verdict: passed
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
			if q < len(pattern) && pattern[q] == alphabet[c] {
				delta[q][c] = q + 1
			} else if q > 0 {
				delta[q][c] = delta[border[q-1]][c]
			}
		}
	}
	return delta
}
