// verdict: too-slow
// note: Comparing every pair of hashes takes n² steps; count the keys in each slot.
package solution

func UniversalHash(keys []int, a, b, p, m int) int {
	pairs := 0
	for i, key := range keys {
		slot := (a*key + b) % p % m
		keys[i] = slot
		for _, earlier := range keys[:i] {
			if earlier == slot {
				pairs++
			}
		}
	}
	return pairs
}
