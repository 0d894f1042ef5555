// verdict: too-slow
// note: Building each power of d from nothing takes up to m multiplications for every digit.
package solution

func Horner(digits []int, d, q int) int {
	value := 0
	for i, term := range digits {
		for j := i + 1; j < len(digits); j++ {
			term = term * d % q
		}
		value = (value + term) % q
	}
	return value
}
