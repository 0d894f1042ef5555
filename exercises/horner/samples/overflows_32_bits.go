// verdict: wrong-answer
// note: The value fits in 32 bits, but its product with d does not.
package solution

func Horner(digits []int, d, q int) int {
	var value uint32
	for _, digit := range digits {
		value = (value*uint32(d) + uint32(digit)) % uint32(q)
	}
	return int(value)
}
