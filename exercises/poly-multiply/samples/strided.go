// verdict: passed

package solution

const mod = 998244353

func PolyMultiply(a, b []int) []int {
	length, n := len(a)+len(b)-1, 1
	for n < length {
		n *= 2
	}
	root := power(3, (mod-1)/n)
	x, y := transform(padded(a, n), root), transform(padded(b, n), root)
	for i := range x {
		x[i] = x[i] * y[i] % mod
	}
	x = transform(x, power(root, mod-2))
	inverse := power(n, mod-2)
	for i := range x {
		x[i] = x[i] * inverse % mod
	}
	return x[:length]
}

func padded(p []int, n int) []int {
	out := make([]int, n)
	for i, c := range p {
		out[i] = (c%mod + mod) % mod
	}
	return out
}

// transform finishes one power of the root before the next, and so strides through memory.
func transform(p []int, root int) []int {
	n := len(p)
	a := make([]int, n)
	for i := range n {
		reversed := 0
		for bit := 1; bit < n; bit *= 2 {
			reversed *= 2
			if i&bit != 0 {
				reversed++
			}
		}
		a[reversed] = p[i]
	}
	for block := 2; block <= n; block *= 2 {
		step, w := power(root, n/block), 1
		for j := range block / 2 {
			for i := j; i < n; i += block {
				u, v := a[i], a[i+block/2]*w%mod
				a[i], a[i+block/2] = (u+v)%mod, (u-v+mod)%mod
			}
			w = w * step % mod
		}
	}
	return a
}

func power(base, exponent int) int {
	result := 1
	for ; exponent > 0; exponent /= 2 {
		if exponent%2 == 1 {
			result = result * base % mod
		}
		base = base * base % mod
	}
	return result
}
