// verdict: passed
package solution

const mod = 998244353

func power(x, k int) int {
	result := 1
	for ; k > 0; k /= 2 {
		if k%2 == 1 {
			result = result * x % mod
		}
		x = x * x % mod
	}
	return result
}

func transform(a []int, root int) {
	n := len(a)
	for i, j := 1, 0; i < n; i++ {
		bit := n / 2
		for ; j&bit != 0; bit /= 2 {
			j ^= bit
		}
		j ^= bit
		if i < j {
			a[i], a[j] = a[j], a[i]
		}
	}
	for half := 1; half < n; half *= 2 {
		step := power(root, (mod-1)/(2*half))
		for start := 0; start < n; start += 2 * half {
			w := 1
			for i := start; i < start+half; i++ {
				x, y := a[i], a[i+half]*w%mod
				a[i], a[i+half] = (x+y)%mod, (x-y+mod)%mod
				w = w * step % mod
			}
		}
	}
}

func PolyMultiply(a, b []int) []int {
	length := len(a) + len(b) - 1
	size := 1
	for size < length {
		size *= 2
	}
	fa, fb := make([]int, size), make([]int, size)
	copy(fa, a)
	copy(fb, b)
	transform(fa, 3)
	transform(fb, 3)
	scale := power(size, mod-2)
	for i := range fa {
		fa[i] = fa[i] * fb[i] % mod * scale % mod
	}
	transform(fa, (mod+1)/3)
	return fa[:length]
}
