// verdict: passed
package solution

func AutomatonSearch(text, alphabet string, delta [][]int) (states, shifts []int) {
	var column [128]int
	for c, letter := range alphabet {
		column[letter] = c
	}
	m := len(delta) - 1
	states = make([]int, len(text)+1)
	for i, letter := range text {
		states[i+1] = delta[states[i]][column[letter]]
		if states[i+1] == m {
			shifts = append(shifts, i+1-m)
		}
	}
	return states, shifts
}
