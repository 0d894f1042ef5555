// verdict: passed
package solution

func SuffixFunction(pattern, x string) int {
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
	q := 0
	for i := 0; i < len(x); i++ {
		for q > 0 && (q == len(pattern) || pattern[q] != x[i]) {
			q = border[q-1]
		}
		if pattern[q] == x[i] {
			q++
		}
	}
	return q
}
