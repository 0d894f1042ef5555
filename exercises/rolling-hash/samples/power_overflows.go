// verdict: wrong-answer
// note: The weight d^(m−1) overflows unless it is reduced modulo q at every step.
package solution

func RollingHash(text string, m, d, q int) []int {
	if len(text) < m {
		return nil
	}
	h, t := 1, 0
	for i := 1; i < m; i++ {
		h *= d
	}
	h %= q
	for i := 0; i < m; i++ {
		t = (t*d + int(text[i])) % q
	}
	hashes := []int{t}
	for s := 0; s+m < len(text); s++ {
		t = (d*(t-int(text[s])*h) + int(text[s+m])) % q
		if t < 0 {
			t += q
		}
		hashes = append(hashes, t)
	}
	return hashes
}
