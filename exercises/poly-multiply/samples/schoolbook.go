// verdict: too-slow
// note: Multiplying every pair of terms takes about d² steps; use the number-theoretic transform.
package solution

const mod = 998244353

func PolyMultiply(a, b []int) []int {
	product := make([]int, len(a)+len(b)-1)
	for i, x := range a {
		for j, y := range b {
			product[i+j] = (product[i+j] + x*y) % mod
		}
	}
	return product
}
