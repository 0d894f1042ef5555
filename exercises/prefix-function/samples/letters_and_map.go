// verdict: passed

package solution

func PrefixFunction(pattern string) []int {
	var letters []string
	for _, c := range pattern {
		letters = append(letters, string(c))
	}
	border := map[int]int{}
	var extend func(k int, c string) int
	extend = func(k int, c string) int {
		if letters[k] == c {
			return k + 1
		}
		if k == 0 {
			return 0
		}
		return extend(border[k-1], c)
	}
	table := []int{0}
	for i := 1; i < len(letters); i++ {
		border[i] = extend(border[i-1], letters[i])
		table = append(table, border[i])
	}
	return table
}
