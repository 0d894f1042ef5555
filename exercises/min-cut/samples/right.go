// verdict: passed
package solution

func MinCut(n int, edges []Edge) []int {
	weight := make([][]int, n)
	members := make([][]int, n)
	for v := range n {
		weight[v], members[v] = make([]int, n), []int{v}
	}
	for _, e := range edges {
		weight[e.From][e.To] += e.Weight
		weight[e.To][e.From] += e.Weight
	}
	best, side := Inf, []int(nil)
	for left := n; left > 1; left-- {
		pull, taken := make([]int, n), make([]bool, n)
		previous, last := -1, -1
		for range left {
			previous, last = last, -1
			for v := range n {
				if members[v] != nil && !taken[v] && (last < 0 || pull[v] > pull[last]) {
					last = v
				}
			}
			taken[last] = true
			for v := range n {
				if !taken[v] {
					pull[v] += weight[last][v]
				}
			}
		}
		if pull[last] < best {
			best, side = pull[last], members[last]
		}
		members[previous], members[last] = append(members[previous], members[last]...), nil
		for v := range n {
			weight[previous][v] += weight[last][v]
			weight[v][previous] = weight[previous][v]
		}
	}
	return side
}
