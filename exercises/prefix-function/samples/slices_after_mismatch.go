// verdict: too-slow
// note: After a mismatch, slices are compared to find the next border, though the earlier entries already give it.
package solution

func PrefixFunction(pattern string) []int {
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
	return border
}
