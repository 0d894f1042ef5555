// verdict: passed
package solution

func NextSearch(text, pattern string, table []int) []int {
	var shifts []int
	m := len(pattern)
	for i, j := 0, 1; i < len(text); i++ {
		for j > 0 && pattern[j-1] != text[i] {
			j = table[j-1]
		}
		j++
		if j == m+1 {
			shifts = append(shifts, i+1-m)
			j = table[m]
		}
	}
	return shifts
}
