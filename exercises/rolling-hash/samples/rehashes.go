// verdict: too-slow
// note: Hashing each window from nothing takes m steps, where rolling takes one.
package solution

func RollingHash(text string, m, d, q int) []int {
	var hashes []int
	for s := 0; s+m <= len(text); s++ {
		t := 0
		for i := s; i < s+m; i++ {
			t = (t*d + int(text[i])) % q
		}
		hashes = append(hashes, t)
	}
	return hashes
}
