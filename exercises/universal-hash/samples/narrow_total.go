// verdict: wrong-answer
// note: The number of pairs can pass 32 bits.
package solution

func UniversalHash(keys []int, a, b, p, m int) int {
	load := map[int]int32{}
	var pairs int32
	for _, key := range keys {
		slot := (a*key + b) % p % m
		pairs += load[slot]
		load[slot]++
	}
	return int(pairs)
}
