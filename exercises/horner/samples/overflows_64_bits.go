// verdict: wrong-answer
// note: The value is reduced only at the end, by which time it has overflowed.
package solution

func Horner(digits []int, d, q int) int {
	value := 0
	for _, digit := range digits {
		value = value*d + digit
	}
	return value % q
}
