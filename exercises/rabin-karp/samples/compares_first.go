// verdict: too-slow
// note: The characters are compared at every shift, so the hash saves nothing; compare only at hits.
package solution

func RabinKarp(text, pattern string, d, q int) (shifts, spurious []int) {
	n, m := len(text), len(pattern)
	if n < m {
		return nil, nil
	}
	h, p, t := 1, 0, 0
	for i := 1; i < m; i++ {
		h = h * d % q
	}
	for i := 0; i < m; i++ {
		p = (p*d + int(pattern[i])) % q
		t = (t*d + int(text[i])) % q
	}
	for s := 0; s+m <= n; s++ {
		if text[s:s+m] == pattern {
			shifts = append(shifts, s)
		} else if t == p {
			spurious = append(spurious, s)
		}
		if s+m < n {
			t = (d*(t-int(text[s])*h) + int(text[s+m])) % q
			t = (t + q) % q
		}
	}
	return shifts, spurious
}
