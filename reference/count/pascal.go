package count

import "fmt"

// maxPascalRow is the last row whose middle entry fits 63 bits.
const maxPascalRow = 66

// PascalRow returns the binomial coefficients C(n, 0) to C(n, n), exactly, for n
// in 0..66. It only adds, by C(n, k) = C(n-1, k-1) + C(n-1, k), so nothing
// larger than the answer is ever held. It takes O(n²) time.
func PascalRow(n int) ([]int, error) {
	if n < 0 || n > maxPascalRow {
		return nil, fmt.Errorf("count: row %d is outside 0..%d, the rows that fit an int", n, maxPascalRow)
	}
	row := make([]int, n+1)
	row[0] = 1
	for size := 1; size <= n; size++ {
		// Going down, row[k-1] still belongs to the row above.
		for k := size; k > 0; k-- {
			row[k] += row[k-1]
		}
	}
	return row, nil
}
