// verdict: wrong-answer
// note: These are the answers of the one-scan shortcut, which starts afresh after each difference and so misses a border that begins inside the stretch just matched.
package solution

func NextTable(pattern string) []int {
	m := len(pattern)
	table := make([]int, m+1)
	for j := 1; j <= m; {
		i := 0
		for ; j+i < m && pattern[j+i] == pattern[i]; i++ {
			if pattern[j+i] != pattern[0] {
				table[j+i] = 1
			}
		}
		table[j+i] = i + 1
		j += i + 1
	}
	return table
}
