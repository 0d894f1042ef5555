// verdict: too-slow
// note: After a mismatch, slices are compared to find the next border, though the earlier entries already give it.
package solution

func TransitionFunction(pattern, alphabet string) [][]int {
	border := make([]int, len(pattern))
	for q, k := 1, 0; q < len(pattern); q++ {
		if pattern[k] == pattern[q] {
			k++
		} else {
			for k > 0 && (pattern[k-1] != pattern[q] || pattern[:k] != pattern[q+1-k:q+1]) {
				k--
			}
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
