// verdict: passed

package solution

func ApspSquaring(n int, a Item, multiply func(Item, Item) Item) Item {
	for covered := 1; covered < n-1; covered *= 2 {
		a = multiply(a, a)
	}
	return a
}
