// verdict: wrong-answer
// note: Each product is reduced but their sum is not, so a coefficient can reach the modulus or pass it.
package solution

const mod = 998244353

func MultiplyLinear(p []int, b0, b1 int) []int {
	product := make([]int, len(p)+1)
	for i, c := range p {
		product[i] = product[i] + c*b0%mod
		product[i+1] = c * b1 % mod
	}
	return product
}
