// Package lp solves linear programs exactly, by the simplex method over the
// rationals. Nothing is rounded, so there is no tolerance to choose.
//
// The package imports only the standard library.
package lp

import (
	"fmt"
	"math/big"
)

// Status says which of the three outcomes a linear program has.
type Status string

// The outcomes of [Simplex].
const (
	Optimal    Status = "optimal"    // some feasible point is best
	Infeasible Status = "infeasible" // no point meets every constraint
	Unbounded  Status = "unbounded"  // the objective has no upper bound
)

// Simplex maximises c·x subject to a·x ≤ b. The variables are free: to keep one
// from going negative, add a constraint. The matrix a has a row for each entry
// of b and a column for each entry of c. The point x is optimal if the status is
// [Optimal], and nil otherwise. The arguments are left unchanged.
//
// The first phase finds a feasible point and the second improves it. Both pivot
// by Bland's rule, so they cannot cycle. With m constraints and n variables a
// pivot takes O(m·n) big-integer operations; the number of pivots is exponential
// at worst, and usually a small multiple of m+n.
func Simplex(a [][]int, b, c []int) (status Status, x []*big.Rat, err error) {
	if len(a) != len(b) {
		return "", nil, fmt.Errorf("lp: a has %d rows but b has %d entries", len(a), len(b))
	}
	for i, row := range a {
		if len(row) != len(c) {
			return "", nil, fmt.Errorf("lp: row %d of a has %d entries but c has %d", i, len(row), len(c))
		}
	}
	t := newTableau(a, b, c)
	if !makeFeasible(t) {
		return Infeasible, nil, nil
	}
	if !maximise(t, t.objective) {
		return Unbounded, nil, nil
	}
	x = make([]*big.Rat, len(c))
	for j := range x {
		x[j] = new(big.Rat).Sub(t.value(positivePart(j)), t.value(negativePart(j)))
	}
	return Optimal, x, nil
}

// makeFeasible is the first phase. The artificial variable loosens every
// constraint: raised far enough it makes the origin feasible, and the program is
// feasible if it can then be brought back to 0.
func makeFeasible(t *tableau) bool {
	worst := none
	for i, row := range t.rows {
		if row.constant.Sign() < 0 && (worst == none || row.constant.Cmp(&t.rows[worst].constant) < 0) {
			worst = i
		}
	}
	if worst == none {
		return true
	}
	t.pivot(worst, artificial) // it starts in the column of its own number
	maximise(t, t.feasibility) // bounded, since the artificial variable is not negative
	return t.feasibility.constant.Sign() == 0
}

// maximise pivots until goal can rise no further, and reports whether that ever
// happens. The tableau must be feasible, and stays so.
func maximise(t *tableau, goal *row) (bounded bool) {
	for {
		column := entering(t, goal)
		if column == none {
			return true
		}
		tightest := leaving(t, column)
		if tightest == none {
			return false
		}
		t.pivot(tightest, column)
	}
}

// entering returns the column of the lowest-numbered variable that would raise
// goal. The artificial variable, once out of the basis, stays out.
func entering(t *tableau, goal *row) int {
	best := none
	for column, variable := range t.nonBasic {
		if variable == artificial || goal.cells[column].Sign() >= 0 {
			continue
		}
		if best == none || variable < t.nonBasic[best] {
			best = column
		}
	}
	return best
}

// leaving returns the row whose variable is first to reach 0 as that of column
// rises. A tie goes to the lowest-numbered variable, so the artificial one
// leaves the basis as soon as it reaches 0.
func leaving(t *tableau, column int) int {
	best := none
	var left, right big.Int
	for i, row := range t.rows {
		if row.cells[column].Sign() <= 0 {
			continue
		}
		if best != none {
			// Compare the two ratios constant/cell by cross-multiplying.
			left.Mul(&row.constant, &t.rows[best].cells[column])
			right.Mul(&t.rows[best].constant, &row.cells[column])
			if order := left.Cmp(&right); order > 0 || order == 0 && t.basic[i] > t.basic[best] {
				continue
			}
		}
		best = i
	}
	return best
}
