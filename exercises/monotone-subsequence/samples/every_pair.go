// verdict: too-slow
// note: Looking back at every earlier value takes N² steps.
package solution

func MonotoneSubsequence(values []int, n int) []int {
	for _, sign := range []int{1, -1} {
		length, before := make([]int, len(values)), make([]int, len(values))
		for i := range values {
			for j := range i {
				if length[j] >= length[i] && sign*values[j] < sign*values[i] {
					length[i], before[i] = length[j]+1, j
				}
			}
			if length[i] == n {
				chain := make([]int, n+1)
				for k := n; k >= 0; k-- {
					chain[k], i = i, before[i]
				}
				return chain
			}
		}
	}
	return nil
}
