package match

// Prefix returns the prefix function of pattern: entry q is the length of the
// longest border of pattern[:q+1], a border being a proper prefix that is also
// a suffix. It makes at most 2m comparisons.
func Prefix[E comparable](pattern []E) []int {
	return PrefixFunc(pattern, same[E])
}

// PrefixFunc is [Prefix] with elements compared by equal, which must be an
// equivalence relation.
func PrefixFunc[E any](pattern []E, equal func(a, b E) bool) []int {
	border := make([]int, len(pattern))
	for q := 1; q < len(pattern); q++ {
		border[q] = advance(pattern, border, border[q-1], pattern[q], equal)
	}
	return border
}

// KMP returns the shifts of pattern in text by the Knuth-Morris-Pratt
// algorithm. It makes at most 2(n+m) comparisons and never rereads the text.
func KMP[E comparable](text, pattern []E) ([]int, error) {
	return KMPFunc(text, pattern, same[E])
}

// KMPFunc is [KMP] with elements compared by equal, which must be an
// equivalence relation.
func KMPFunc[E any](text, pattern []E, equal func(a, b E) bool) ([]int, error) {
	m := len(pattern)
	if m == 0 {
		return nil, ErrEmptyPattern
	}
	border := PrefixFunc(pattern, equal)
	shifts := []int{}
	// Invariant: pattern[:matched] is the longest proper prefix that ends text[:i].
	matched := 0
	for i, element := range text {
		matched = advance(pattern, border, matched, element, equal)
		if matched == m {
			shifts = append(shifts, i+1-m)
			matched = border[m-1]
		}
	}
	return shifts, nil
}

// advance returns the length of the longest prefix of pattern that ends
// pattern[:matched] followed by element. It needs matched < len(pattern) and
// the first matched entries of border.
//
// Every comparison but the last shortens the match, and a call lengthens it by
// at most one, so k calls in a row make at most 2k comparisons.
func advance[E any](pattern []E, border []int, matched int, element E, equal func(a, b E) bool) int {
	for !equal(pattern[matched], element) {
		if matched == 0 {
			return 0
		}
		matched = border[matched-1]
	}
	return matched + 1
}

func same[E comparable](a, b E) bool { return a == b }
