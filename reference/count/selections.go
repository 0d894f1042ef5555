package count

import "fmt"

// Modulus is the prime modulo which [Selections] counts.
const Modulus = 998244353

// Selections returns the number of ways to pick k of n things, modulo [Modulus]:
//
//	             no repeats     repeats
//	ordered      n!/(n-k)!      n^k
//	unordered    C(n, k)        C(n+k-1, k)
//
// There is always one way to pick nothing, and none to pick more than there are
// without repeats. Both n and k must be in 0..Modulus-1. It takes O(k) time.
func Selections(n, k int, ordered, repeats bool) (int, error) {
	if n < 0 || n >= Modulus || k < 0 || k >= Modulus {
		return 0, fmt.Errorf("count: n is %d and k is %d; both must be in 0..%d", n, k, Modulus-1)
	}
	switch {
	case ordered && repeats:
		return power(n, k), nil
	case ordered:
		return falling(n, k), nil
	case repeats:
		return binomial(n+k-1, k), nil // arrangements of k stars and n-1 bars
	default:
		return binomial(n, k), nil
	}
}

// binomial divides by k! with Fermat's little theorem, which needs k < Modulus.
func binomial(n, k int) int {
	return falling(n, k) * power(falling(k, k), Modulus-2) % Modulus
}

// falling returns n·(n-1)···(n-k+1), stopping at a zero.
func falling(n, k int) int {
	product := 1
	for i := 0; i < k && product != 0; i++ {
		product = product * (n - i) % Modulus
	}
	return product
}

// power takes O(log exponent) multiplications, by repeated squaring.
func power(base, exponent int) int {
	result := 1
	for ; exponent > 0; exponent /= 2 {
		if exponent%2 == 1 {
			result = result * base % Modulus
		}
		base = base * base % Modulus
	}
	return result
}
