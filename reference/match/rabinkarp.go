package match

import (
	"bytes"
	"fmt"
)

// maxModulus keeps the product of two remainders within an int.
const maxModulus = 1 << 31

// Horner returns the value of digits in the given base, highest digit first,
// modulo modulus. It takes one multiplication per digit.
//
// The base must be positive and the modulus in 1..2^31. A digit may exceed the
// base but must not be negative.
func Horner(digits []int, base, modulus int) (int, error) {
	if err := checkHash(base, modulus); err != nil {
		return 0, err
	}
	for i, digit := range digits {
		if digit < 0 {
			return 0, fmt.Errorf("match: digit %d is %d; digits must not be negative", i, digit)
		}
	}
	return horner(digits, base, modulus), nil
}

// RollingHash returns the [Horner] value of every window of width bytes in
// text, from left to right; a shorter text has no window. Each hash comes from
// the one before in constant time, so the whole takes O(n).
func RollingHash(text []byte, width, base, modulus int) ([]int, error) {
	if width < 1 {
		return nil, fmt.Errorf("match: the window width is %d; it must be positive", width)
	}
	if err := checkHash(base, modulus); err != nil {
		return nil, err
	}
	if len(text) < width {
		return []int{}, nil
	}
	base %= modulus
	leaving := 1 // base^width: the weight of a byte just pushed out of the window
	for range width {
		leaving = leaving * base % modulus
	}
	hashes := make([]int, len(text)-width+1)
	hashes[0] = horner(text[:width], base, modulus)
	for shift := 1; shift < len(hashes); shift++ {
		first, next := int(text[shift-1]), int(text[shift+width-1])
		// Adding modulus-leaving subtracts leaving and keeps the remainder non-negative.
		hashes[shift] = (hashes[shift-1]*base + next + first*(modulus-leaving)) % modulus
	}
	return hashes, nil
}

// RabinKarp returns the shifts of pattern in text, and the spurious hits: the
// shifts whose window has the pattern's [RollingHash] but other bytes. Base 1
// gives the additive hash. It takes O(n+m) time, plus O(m) for each hit of
// either kind.
func RabinKarp(text, pattern []byte, base, modulus int) (shifts, spurious []int, err error) {
	m := len(pattern)
	if m == 0 {
		return nil, nil, ErrEmptyPattern
	}
	hashes, err := RollingHash(text, m, base, modulus)
	if err != nil {
		return nil, nil, err
	}
	wanted := horner(pattern, base, modulus)
	shifts, spurious = []int{}, []int{}
	for shift, hash := range hashes {
		if hash != wanted {
			continue
		}
		if bytes.Equal(text[shift:shift+m], pattern) {
			shifts = append(shifts, shift)
		} else {
			spurious = append(spurious, shift)
		}
	}
	return shifts, spurious, nil
}

func horner[D byte | int](digits []D, base, modulus int) int {
	base %= modulus
	value := 0
	for _, digit := range digits {
		value = (value*base + int(digit)%modulus) % modulus
	}
	return value
}

func checkHash(base, modulus int) error {
	if base < 1 {
		return fmt.Errorf("match: the base is %d; it must be positive", base)
	}
	if modulus < 1 || modulus > maxModulus {
		return fmt.Errorf("match: the modulus is %d, outside 1..2^31", modulus)
	}
	return nil
}
