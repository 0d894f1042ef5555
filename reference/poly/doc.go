// Package poly multiplies polynomials and builds them from their roots.
//
// A polynomial is a non-empty slice of coefficients, lowest degree first. Zeros
// are never trimmed, so the length of a result depends only on the lengths of
// the arguments. Arithmetic is modulo [Modulus] unless a function says that it
// is exact: any int is accepted and reduced, and results lie in 0..Modulus-1.
// No function changes its arguments.
//
// The package imports only the standard library.
package poly

import "errors"

// Modulus is the prime 119·2^23 + 1. It has roots of unity of every order 2^k
// up to 2^23, which the number-theoretic transform needs.
const Modulus = 998244353

// MaxDegree is the highest degree that [Multiply] and [FromRoots] can produce.
const MaxDegree = 1 << 23

var (
	// ErrEmpty is returned for a polynomial with no coefficients, or a product
	// with no factors.
	ErrEmpty = errors.New("poly: an argument is empty")

	// ErrTooLong is returned when a result's degree would pass [MaxDegree].
	ErrTooLong = errors.New("poly: the result's degree would pass 2^23")
)
