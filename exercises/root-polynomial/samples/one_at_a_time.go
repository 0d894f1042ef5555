// verdict: too-slow
// note: Multiplying in one factor at a time takes n²/2 steps; multiply halves with a transform instead.
package solution

const mod = 998244353

func RootPolynomial(roots []int) []int {
	p := make([]int, 1, len(roots)+1)
	p[0] = 1
	for _, r := range roots {
		c := (mod - r%mod) % mod
		p = append(p, 0)
		for i := len(p) - 1; i > 0; i-- {
			p[i] = (p[i]*c + p[i-1]) % mod
		}
		p[0] = p[0] * c % mod
	}
	return p
}
