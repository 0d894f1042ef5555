// verdict: passed
package solution

func UniversalHash(keys []int, a, b, p, m int) int {
	load := map[int]int{}
	pairs := 0
	for _, key := range keys {
		slot := (a*key + b) % p % m
		pairs += load[slot]
		load[slot]++
	}
	return pairs
}
