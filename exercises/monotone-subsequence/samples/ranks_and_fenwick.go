// verdict: passed
package solution

import (
	"slices"
	"sort"
)

type best struct{ length, index int }

func MonotoneSubsequence(values []int, n int) []int {
	for _, sign := range []int{1, -1} {
		order := slices.Clone(values)
		sort.Slice(order, func(i, j int) bool { return sign*order[i] < sign*order[j] })
		rank := map[int]int{}
		for i, value := range order {
			rank[value] = i + 1
		}
		tree := make([]best, len(values)+1)
		before := map[int]int{}
		for i, value := range values {
			found := best{0, -1}
			for r := rank[value] - 1; r > 0; r -= r & -r {
				if tree[r].length > found.length {
					found = tree[r]
				}
			}
			before[i] = found.index
			if found.length == n {
				var chain []int
				for ; i >= 0; i = before[i] {
					chain = append(chain, i)
				}
				slices.Reverse(chain)
				return chain
			}
			for r := rank[value]; r < len(tree); r += r & -r {
				if tree[r].length <= found.length {
					tree[r] = best{found.length + 1, i}
				}
			}
		}
	}
	return nil
}
