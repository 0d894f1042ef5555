// verdict: passed
package solution

const mod = 998244353

func RootPolynomial(roots []int) []int {
	switch len(roots) {
	case 0:
		return []int{1}
	case 1:
		return []int{(mod - roots[0]%mod) % mod, 1}
	}
	middle := len(roots) / 2
	return multiply(RootPolynomial(roots[:middle]), RootPolynomial(roots[middle:]))
}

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

func transform(a []int, root int) []int {
	if len(a) == 1 {
		return a
	}
	var even, odd []int
	for i := 0; i < len(a); i += 2 {
		even, odd = append(even, a[i]), append(odd, a[i+1])
	}
	even, odd = transform(even, root*root%mod), transform(odd, root*root%mod)
	values, w := make([]int, len(a)), 1
	for i := range even {
		values[i] = (even[i] + w*odd[i]) % mod
		values[i+len(even)] = (even[i] + (mod-w)*odd[i]) % mod
		w = w * root % mod
	}
	return values
}

func multiply(a, b []int) []int {
	if min(len(a), len(b)) <= 64 {
		return schoolbook(a, b)
	}
	length := len(a) + len(b) - 1
	size := 1
	for size < length {
		size *= 2
	}
	fa, fb := make([]int, size), make([]int, size)
	copy(fa, a)
	copy(fb, b)
	root := power(3, (mod-1)/size)
	fa, fb = transform(fa, root), transform(fb, root)
	scale := power(size, mod-2)
	for i := range fa {
		fa[i] = fa[i] * fb[i] % mod * scale % mod
	}
	return transform(fa, power(root, mod-2))[:length]
}

func schoolbook(a, b []int) []int {
	product := make([]int, len(a)+len(b)-1)
	for i, x := range a {
		for j, y := range b {
			product[i+j] = (product[i+j] + x*y) % mod
		}
	}
	return product
}
