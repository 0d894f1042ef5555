// verdict: passed
package solution

func PascalRow(n int) []int {
	row := make([]int, n+1)
	row[0] = 1
	for k := 1; k <= n; k++ {
		row[k] = row[k-1] * (n - k + 1) / k
	}
	return row
}
