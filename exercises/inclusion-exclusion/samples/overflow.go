// verdict: wrong-answer
// note: The least common multiple can pass 64 bits; stop once it passes the limit.
package solution

func gcd(a, b int) int {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}

func InclusionExclusion(limit int, divisors []int) int {
	total := 0
	for mask := 0; mask < 1<<len(divisors); mask++ {
		multiple, sign := 1, 1
		for i, d := range divisors {
			if mask>>i&1 == 1 {
				multiple = multiple / gcd(multiple, d) * d
				sign = -sign
			}
		}
		total += sign * (limit / multiple)
	}
	return total
}
