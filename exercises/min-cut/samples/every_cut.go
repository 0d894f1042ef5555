// verdict: too-slow
// note: There are 2^(n−1) − 1 cuts, too many to try.
package solution

func MinCut(n int, edges []Edge) []int {
	best, bestMask := Inf, 0
	for mask := 1; mask < 1<<(n-1); mask++ {
		weight := 0
		for _, e := range edges {
			if (mask>>e.From^mask>>e.To)&1 == 1 {
				weight += e.Weight
			}
		}
		if weight < best {
			best, bestMask = weight, mask
		}
	}
	var side []int
	for v := range n {
		if bestMask>>v&1 == 1 {
			side = append(side, v)
		}
	}
	return side
}
