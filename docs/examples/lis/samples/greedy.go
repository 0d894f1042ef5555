// verdict: wrong-answer
// note: This takes every value that is larger than the last one taken, but skipping one can pay.

package solution

func Lis(values []int) []int {
	var positions []int
	for i, value := range values {
		if len(positions) == 0 || value > values[positions[len(positions)-1]] {
			positions = append(positions, i)
		}
	}
	return positions
}
