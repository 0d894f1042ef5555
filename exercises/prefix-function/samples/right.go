// verdict: passed
package solution

func PrefixFunction(pattern string) []int {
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
	return border
}
