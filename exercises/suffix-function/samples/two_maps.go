// verdict: passed

package solution

func SuffixFunction(pattern, x string) int {
	letters := map[int]rune{}
	for i, c := range pattern + "\x00" + x {
		letters[i] = c
	}
	border := map[int]int{}
	for i := 1; i < len(letters); i++ {
		k := border[i-1]
		for k > 0 && letters[k] != letters[i] {
			k = border[k-1]
		}
		if letters[k] == letters[i] {
			k++
		}
		border[i] = k
	}
	return border[len(letters)-1]
}
