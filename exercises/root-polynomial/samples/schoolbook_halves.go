// verdict: too-slow
// note: Halving alone does not help: with schoolbook products, the last one takes n²/4 steps by itself.
package solution

const mod = 998244353

func RootPolynomial(roots []int) []int {
	switch len(roots) {
	case 0:
		return []int{1}
	case 1:
		return []int{(mod - roots[0]%mod) % mod, 1}
	}
	middle := len(roots) / 2
	return schoolbook(RootPolynomial(roots[:middle]), RootPolynomial(roots[middle:]))
}

func schoolbook(a, b []int) []int {
	product := make([]int, len(a)+len(b)-1)
	for i, x := range a {
		for j, y := range b {
			product[i+j] = (product[i+j] + x*y) % mod
		}
	}
	return product
}
