// verdict: passed
package solution

import "sort"

func MonotoneSubsequence(values []int, n int) []int {
	piles := make([][]int, n+1)
	before := make([]int, len(values))
	top := func(k int) int { return piles[k][len(piles[k])-1] }
	used := 0
	for i, value := range values {
		k := sort.Search(used, func(k int) bool { return values[top(k)] > value })
		if k > 0 {
			before[i] = top(k - 1)
		}
		used = max(used, k+1)
		if piles[k] = append(piles[k], i); len(piles[k]) == n+1 {
			return piles[k]
		}
		if k == n {
			chain := make([]int, n+1)
			for ; k >= 0; k-- {
				chain[k], i = i, before[i]
			}
			return chain
		}
	}
	return nil
}
