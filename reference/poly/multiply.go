package poly

import "math/bits"

// schoolbookLimit is the length of the shorter factor up to which multiplying
// term by term is quicker than three transforms.
const schoolbookLimit = 24

// MultiplyLinear returns p·(b0 + b1·x), which has len(p)+1 coefficients.
// It takes O(len(p)) time.
func MultiplyLinear(p []int, b0, b1 int) ([]int, error) {
	if len(p) == 0 {
		return nil, ErrEmpty
	}
	return toInts(schoolbook([]residue{reduce(b0), reduce(b1)}, toResidues(p))), nil
}

// Multiply returns a·b, which has len(a)+len(b)-1 coefficients. It evaluates
// both by the number-theoretic transform, multiplies the values and
// interpolates, in O(d log d) time for a product of degree d.
func Multiply(a, b []int) ([]int, error) {
	if len(a) == 0 || len(b) == 0 {
		return nil, ErrEmpty
	}
	if len(a)+len(b)-2 > MaxDegree {
		return nil, ErrTooLong
	}
	var transform ntt
	return toInts(transform.multiply(toResidues(a), toResidues(b))), nil
}

func (t *ntt) multiply(a, b []residue) []residue {
	if min(len(a), len(b)) <= schoolbookLimit {
		return schoolbook(a, b)
	}
	degree := len(a) + len(b) - 2
	size := 1 << bits.Len(uint(degree-1)) // the least power of two ≥ degree
	product := t.evaluate(a, size)
	for i, value := range t.evaluate(b, size) {
		product[i] = product[i].times(value)
	}
	t.interpolate(product)
	if degree == size {
		// The transform works modulo x^size - 1, so the top term has wrapped onto
		// the constant. Moving it back is cheaper than doubling the size.
		top := a[len(a)-1].times(b[len(b)-1])
		product[0] = product[0].minus(top)
		product = append(product, top)
	}
	return product[:degree+1]
}

// schoolbook returns a·b in O(len(a)·len(b)) time.
func schoolbook(a, b []residue) []residue {
	product := make([]residue, len(a)+len(b)-1)
	for i, x := range a {
		for j, y := range b {
			product[i+j] = product[i+j].plus(x.times(y))
		}
	}
	return product
}
