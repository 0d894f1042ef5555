// verdict: passed
package solution

func RootPolynomialSplit(factors []Item, multiply func(a, b Item) Item) Item {
	if len(factors) == 1 {
		return factors[0]
	}
	middle := len(factors) / 2
	return multiply(RootPolynomialSplit(factors[:middle], multiply), RootPolynomialSplit(factors[middle:], multiply))
}
