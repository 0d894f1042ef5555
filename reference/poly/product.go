package poly

// Product multiplies one or more factors by divide and conquer: the product of
// the first half times the product of the second. The function multiply must be
// associative and leave its arguments unchanged; it need not be commutative.
//
// For d factors it calls multiply d-1 times, as any order would, but always on
// operands of nearly equal size. If the factors are linear and multiplying two
// polynomials of degree k costs k log k, the whole costs O(d log² d), where one
// factor at a time costs Θ(d²).
func Product[T any](factors []T, multiply func(a, b T) T) (product T, err error) {
	if len(factors) == 0 {
		return product, ErrEmpty
	}
	return halve(factors, multiply), nil
}

// halve is Product for factors that are known not to be empty.
func halve[T any](factors []T, multiply func(a, b T) T) T {
	if len(factors) == 1 {
		return factors[0]
	}
	middle := len(factors) / 2
	return multiply(halve(factors[:middle], multiply), halve(factors[middle:], multiply))
}
