// verdict: wrong-answer
// note: The rolled hash can come out negative, and then never equals the pattern's; add q to it.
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
		if t == p && text[s:s+m] == pattern {
			shifts = append(shifts, s)
		} else if t == p {
			spurious = append(spurious, s)
		}
		if s+m < n {
			t = (d*(t-int(text[s])*h) + int(text[s+m])) % q
		}
	}
	return shifts, spurious
}
