// verdict: wrong-answer
// note: The subtraction can go below 0, and % then gives a negative remainder; add q to it.
package solution

func RollingHash(text string, m, d, q int) []int {
	if len(text) < m {
		return nil
	}
	h, t := 1, 0
	for i := 1; i < m; i++ {
		h = h * d % q
	}
	for i := 0; i < m; i++ {
		t = (t*d + int(text[i])) % q
	}
	hashes := []int{t}
	for s := 0; s+m < len(text); s++ {
		t = (d*(t-int(text[s])*h) + int(text[s+m])) % q
		hashes = append(hashes, t)
	}
	return hashes
}
