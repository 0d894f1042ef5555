// verdict: wrong-answer
// note: The coefficients reach 20^12, which does not fit in 32 bits.
package solution

func RootPolynomialExact(roots []int) []int {
	p := []int32{1}
	for _, r := range roots {
		next := make([]int32, len(p)+1)
		for i, c := range p {
			next[i] -= int32(r) * c
			next[i+1] += c
		}
		p = next
	}
	var result []int
	for _, c := range p {
		result = append(result, int(c))
	}
	return result
}
