// verdict: too-slow
// note: Trying every length compares up to m characters for each of m lengths.
package solution

func SuffixFunction(pattern, x string) int {
	k := min(len(pattern), len(x))
	for pattern[:k] != x[len(x)-k:] {
		k--
	}
	return k
}
