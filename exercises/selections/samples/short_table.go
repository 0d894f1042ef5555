// verdict: crashed
// note: With repeats and no order, the table of factorials must reach n + k − 1, which can be nearly two million.
package solution

const prime = 998244353

func power(x, k int) int {
	result := 1
	for ; k > 0; k /= 2 {
		if k%2 == 1 {
			result = result * x % prime
		}
		x = x * x % prime
	}
	return result
}

func Selections(n, k int, ordered, repeats bool) int {
	if k == 0 {
		return 1
	}
	if ordered && repeats {
		return power(n, k)
	}
	if repeats {
		n += k - 1
	}
	if k > n {
		return 0
	}
	factorial := make([]int, 1000001)
	factorial[0] = 1
	for i := 1; i < len(factorial); i++ {
		factorial[i] = factorial[i-1] * i % prime
	}
	ways := factorial[n] * power(factorial[n-k], prime-2) % prime
	if !ordered {
		ways = ways * power(factorial[k], prime-2) % prime
	}
	return ways
}
