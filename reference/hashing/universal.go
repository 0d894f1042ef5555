// Package hashing builds the hash functions of Carter and Wegman's universal
// family, and counts collisions.
//
// The package imports only the standard library.
package hashing

import "fmt"

// maxModulus keeps the product of two remainders within an int.
const maxModulus = 1 << 31

// Universal returns the function key -> ((a·key + b) mod p) mod m, which takes
// any int to 0..m-1 in constant time. It needs p in 1..2^31, a and b in 0..p-1,
// and a positive m.
//
// If p is prime, a is drawn at random from 1..p-1 and b from 0..p-1, then two
// different keys in 0..p-1 collide with probability at most 1/m. That choice is
// the caller's, and is not checked.
func Universal(a, b, p, m int) (hash func(key int) int, err error) {
	switch {
	case p < 1 || p > maxModulus:
		return nil, fmt.Errorf("hashing: p is %d, outside 1..2^31", p)
	case a < 0 || a >= p || b < 0 || b >= p:
		return nil, fmt.Errorf("hashing: a is %d and b is %d; both must be in 0..%d", a, b, p-1)
	case m < 1:
		return nil, fmt.Errorf("hashing: m is %d; there must be at least one slot", m)
	}
	return func(key int) int {
		key %= p
		if key < 0 {
			key += p
		}
		return (a*key + b) % p % m
	}, nil
}
