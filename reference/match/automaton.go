package match

import (
	"errors"
	"fmt"
)

// Suffix returns the suffix function of x: the length of the longest prefix of
// pattern, the whole of it included, that is a suffix of x. This is the state
// of the pattern's automaton once it has read x. It takes O(m+len(x)) time.
func Suffix[E comparable](pattern, x []E) int {
	m := len(pattern)
	if m == 0 {
		return 0
	}
	border := Prefix(pattern)
	matched := 0
	for _, element := range x {
		if matched == m {
			matched = border[m-1]
		}
		matched = advance(pattern, border, matched, element, same[E])
	}
	return matched
}

// Transition returns the transition function of the automaton that matches
// pattern. It has m+1 rows and a column per letter: delta[q][c] is the [Suffix]
// function of pattern[:q] followed by alphabet[c]. The alphabet must hold every
// element of the pattern, and no letter twice. It takes O(m·len(alphabet)) time.
func Transition[E comparable](pattern, alphabet []E) (delta [][]int, err error) {
	m, width := len(pattern), len(alphabet)
	if m == 0 {
		return nil, ErrEmptyPattern
	}
	columnOf, err := columns(alphabet)
	if err != nil {
		return nil, err
	}
	border := Prefix(pattern)
	cells := make([]int, (m+1)*width)
	delta = make([][]int, m+1)
	for q := range delta {
		delta[q] = cells[q*width : (q+1)*width : (q+1)*width]
		// A state acts like its longest border, except on the letter that extends it.
		if q > 0 {
			copy(delta[q], delta[border[q-1]])
		}
		if q < m {
			column, known := columnOf[pattern[q]]
			if !known {
				return nil, fmt.Errorf("match: element %d of the pattern is not in the alphabet", q)
			}
			delta[q][column] = q + 1
		}
	}
	return delta, nil
}

// AutomatonSearch runs the automaton delta, as [Transition] builds it, over
// text. It returns the n+1 states visited, starting with state 0, and the shift
// of the match that each visit to the last state completes. The alphabet must
// hold every element of the text. After one pass to check the table, it takes
// O(n) time.
func AutomatonSearch[E comparable](text, alphabet []E, delta [][]int) (states, shifts []int, err error) {
	columnOf, err := columns(alphabet)
	if err != nil {
		return nil, nil, err
	}
	if err := checkTransition(delta, len(alphabet)); err != nil {
		return nil, nil, err
	}
	m := len(delta) - 1
	states, shifts = make([]int, len(text)+1), []int{}
	for i, element := range text {
		column, known := columnOf[element]
		if !known {
			return nil, nil, fmt.Errorf("match: element %d of the text is not in the alphabet", i)
		}
		states[i+1] = delta[states[i]][column]
		if states[i+1] == m {
			shifts = append(shifts, i+1-m)
		}
	}
	return states, shifts, nil
}

// columns maps each letter to its position in alphabet.
func columns[E comparable](alphabet []E) (map[E]int, error) {
	columnOf := make(map[E]int, len(alphabet))
	for column, letter := range alphabet {
		if earlier, seen := columnOf[letter]; seen {
			return nil, fmt.Errorf("match: letters %d and %d of the alphabet are the same", earlier, column)
		}
		columnOf[letter] = column
	}
	return columnOf, nil
}

// checkTransition demands the shape of a matching automaton, in which one
// letter lengthens the match by at most one.
func checkTransition(delta [][]int, width int) error {
	if len(delta) < 2 {
		return errors.New("match: a transition table needs at least 2 rows")
	}
	for q, row := range delta {
		if len(row) != width {
			return fmt.Errorf("match: row %d of the table has %d entries for %d letters", q, len(row), width)
		}
		highest := min(q+1, len(delta)-1)
		for _, state := range row {
			if state < 0 || state > highest {
				return fmt.Errorf("match: row %d of the table leads to state %d, outside 0..%d", q, state, highest)
			}
		}
	}
	return nil
}
