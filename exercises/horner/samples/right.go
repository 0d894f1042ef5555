// verdict: passed
package solution

func Horner(digits []int, d, q int) int {
	value := 0
	for _, digit := range digits {
		value = (value*d + digit) % q
	}
	return value
}
