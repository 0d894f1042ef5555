// verdict: wrong-answer
// note: From 21! on, a factorial does not fit 64 bits, even though the quotient would.
package solution

func factorial(n int) int {
	product := 1
	for i := 2; i <= n; i++ {
		product *= i
	}
	return product
}

func PascalRow(n int) []int {
	var row []int
	for k := 0; k <= n; k++ {
		row = append(row, factorial(n)/factorial(k)/factorial(n-k))
	}
	return row
}
