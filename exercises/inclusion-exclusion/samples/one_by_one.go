// verdict: too-slow
// note: Trying every number takes up to 10^12 steps, where 2^15 subsets will do.
package solution

import "slices"

func InclusionExclusion(limit int, divisors []int) int {
	count := 0
	for x := 1; x <= limit; x++ {
		if !slices.ContainsFunc(divisors, func(d int) bool { return x%d == 0 }) {
			count++
		}
	}
	return count
}
