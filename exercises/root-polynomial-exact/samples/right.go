// verdict: passed
package solution

func RootPolynomialExact(roots []int) []int {
	p := []int{1}
	for _, r := range roots {
		next := make([]int, len(p)+1)
		for i, c := range p {
			next[i] -= r * c
			next[i+1] += c
		}
		p = next
	}
	return p
}
