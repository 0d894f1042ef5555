package poly

import "slices"

// generator has every non-zero residue among its powers.
const generator residue = 3

// ntt is the number-theoretic transform: the fast Fourier transform with roots
// of unity modulo Modulus in place of complex ones, so nothing is rounded.
// The zero value is ready to use, and keeps its table of roots between calls.
type ntt struct {
	// For each power of two half, roots[half+j] is w^j for j < half, where w is
	// a root of unity of order 2·half.
	roots []residue
}

// prepare extends the table to serve transforms of the given size.
func (t *ntt) prepare(size int) {
	if t.roots == nil {
		t.roots = []residue{0, 1}
	}
	for len(t.roots) < size {
		half := len(t.roots)
		w := generator.power((Modulus - 1) / (2 * half))
		t.roots = slices.Grow(t.roots, half)
		for _, even := range t.roots[half/2 : half] {
			t.roots = append(t.roots, even, even.times(w))
		}
	}
}

// evaluate returns the values of p at the size-th roots of unity, in
// bit-reversed order. The size is a power of two, at least len(p). It takes
// O(size log size) time.
func (t *ntt) evaluate(p []residue, size int) []residue {
	t.prepare(size)
	values := make([]residue, size, size+1) // multiply may append a coefficient
	copy(values, p)
	for half := size / 2; half >= 1; half /= 2 {
		roots := t.roots[half : 2*half]
		for start := 0; start < size; start += 2 * half {
			low, high := values[start:][:len(roots)], values[start+half:][:len(roots)]
			for j, w := range roots {
				x, y := low[j], high[j]
				low[j], high[j] = x.plus(y), x.minus(y).times(w)
			}
		}
	}
	return values
}

// interpolate undoes evaluate, in place. It reads the bit-reversed order that
// evaluate writes, so neither has to permute.
func (t *ntt) interpolate(values []residue) {
	size := len(values)
	for half := 1; half < size; half *= 2 {
		roots := t.roots[half : 2*half]
		for start := 0; start < size; start += 2 * half {
			low, high := values[start:][:len(roots)], values[start+half:][:len(roots)]
			for j, w := range roots {
				x, y := low[j], high[j].times(w)
				low[j], high[j] = x.plus(y), x.minus(y)
			}
		}
	}
	// Transforming twice negates each index and multiplies by size.
	slices.Reverse(values[1:])
	inverse := residue(Modulus - (Modulus-1)/size)
	for i, value := range values {
		values[i] = value.times(inverse)
	}
}
