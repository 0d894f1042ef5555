package poly

// residue is a number in 0..Modulus-1. The sum of two fits its 32 bits.
type residue uint32

func reduce(x int) residue {
	x %= Modulus
	if x < 0 {
		x += Modulus
	}
	return residue(x)
}

// plus avoids a branch that no processor could predict: if the sum is already
// below Modulus, the subtraction wraps round to something larger.
func (a residue) plus(b residue) residue { return min(a+b, a+b-Modulus) }

// minus is branch-free in the same way as plus.
func (a residue) minus(b residue) residue { return min(a-b, a-b+Modulus) }

func (a residue) times(b residue) residue { return residue(uint64(a) * uint64(b) % Modulus) }

// power takes O(log exponent) multiplications, by repeated squaring.
func (a residue) power(exponent int) residue {
	result := residue(1)
	for ; exponent > 0; exponent /= 2 {
		if exponent%2 == 1 {
			result = result.times(a)
		}
		a = a.times(a)
	}
	return result
}

func toResidues(p []int) []residue {
	residues := make([]residue, len(p))
	for i, coefficient := range p {
		residues[i] = reduce(coefficient)
	}
	return residues
}

func toInts(p []residue) []int {
	ints := make([]int, len(p))
	for i, coefficient := range p {
		ints[i] = int(coefficient)
	}
	return ints
}
