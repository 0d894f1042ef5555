// Package count holds the algorithms behind the basic counting arguments:
// Pascal's triangle, the four kinds of selection, the pigeonhole principle and
// inclusion-exclusion. No function changes its arguments.
//
// The package imports only the standard library.
package count
