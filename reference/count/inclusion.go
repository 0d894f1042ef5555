package count

import "fmt"

// InclusionExclusion returns how many of 1..limit no divisor divides. Divisors
// must be positive; they may repeat or share factors. Each subset of them adds
// or subtracts the multiples of its least common multiple, so d divisors take
// O(2^d) steps, however large the limit.
func InclusionExclusion(limit int, divisors []int) (int, error) {
	if limit < 0 {
		return 0, fmt.Errorf("count: the limit is %d; it must not be negative", limit)
	}
	for i, divisor := range divisors {
		if divisor < 1 {
			return 0, fmt.Errorf("count: divisor %d is %d; divisors must be positive", i, divisor)
		}
	}
	return undivided(limit, 1, divisors), nil
}

// undivided counts the multiples of step in 1..limit that no divisor divides:
// those that the later divisors spare, less those of them that the first divides.
func undivided(limit, step int, divisors []int) int {
	if len(divisors) == 0 {
		return limit / step
	}
	factor := divisors[0] / gcd(step, divisors[0]) // step·factor is their least common multiple
	if factor == 1 {
		return 0
	}
	spared := undivided(limit, step, divisors[1:])
	if factor > limit/step { // no multiple is in range, and step·factor might overflow
		return spared
	}
	return spared - undivided(limit, step*factor, divisors[1:])
}

func gcd(a, b int) int {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}
