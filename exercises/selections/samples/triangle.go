// verdict: too-slow
// note: Pascal's triangle takes n·k additions, where a product of k factors will do.
package solution

const prime = 998244353

func Selections(n, k int, ordered, repeats bool) int {
	if ordered {
		ways := 1
		for i := 0; i < k; i++ {
			ways = ways * n % prime
			if !repeats {
				n--
			}
		}
		return ways
	}
	if repeats {
		n += k - 1
	}
	row := make([]int, k+1)
	row[0] = 1
	for i := 1; i <= n; i++ {
		for j := min(i, k); j > 0; j-- {
			row[j] = (row[j] + row[j-1]) % prime
		}
	}
	return row[k]
}
