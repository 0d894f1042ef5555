// verdict: too-slow
// note: With Karatsuba's products the whole takes about n^1.58 steps; the bound needs the number-theoretic transform.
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
	return multiply(RootPolynomial(roots[:middle]), RootPolynomial(roots[middle:]))
}

func multiply(a, b []int) []int {
	half := max(len(a), len(b)) / 2
	if min(len(a), len(b)) <= max(half, 32) {
		return schoolbook(a, b)
	}
	low, high := multiply(a[:half], b[:half]), multiply(a[half:], b[half:])
	middle := multiply(fold(a, half), fold(b, half))
	product := make([]int, len(a)+len(b)-1)
	copy(product, low)
	copy(product[2*half:], high)
	for _, part := range [][]int{low, high} {
		for i, c := range part {
			middle[i] += mod - c
		}
	}
	for i, c := range middle {
		product[half+i] = (product[half+i] + c) % mod
	}
	return product
}

func fold(p []int, half int) []int {
	sum := make([]int, max(half, len(p)-half))
	copy(sum, p[half:])
	for i, c := range p[:half] {
		sum[i] = (sum[i] + c) % mod
	}
	return sum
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
