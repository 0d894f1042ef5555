package lp

import (
	"math/big"
	"slices"
)

// none is the index of a row or column that was not found.
const none = -1

// The tableau's variables are never negative. They are numbered from 0: the
// artificial one, then two for each free variable, which is their difference,
// then a slack for each constraint.
const artificial = 0

func positivePart(j int) int { return 2*j + 1 }
func negativePart(j int) int { return 2*j + 2 }

// row is the expression (constant - Σ cells[j]·nonBasic[j]) / denominator.
type row struct {
	constant big.Int
	cells    []big.Int
}

// tableau writes the basic variables and both goals in terms of the non-basic
// variables, which are 0 at the current point. All its fractions share one
// positive denominator, so no pivot has to find a greatest common divisor.
type tableau struct {
	basic, nonBasic []int  // the variable of each row, and of each column
	rows            []*row // one for each constraint
	objective       *row   // c·x
	feasibility     *row   // minus the artificial variable
	denominator     big.Int
}

// newTableau starts at the origin, with the slack variables as the basis.
func newTableau(a [][]int, b, c []int) *tableau {
	width := 2*len(c) + 1
	t := &tableau{objective: newRow(c, 0), feasibility: newRow(make([]int, len(c)), 0)}
	t.denominator.SetInt64(1)
	t.objective.negate()
	t.feasibility.cells[artificial].SetInt64(1)
	for variable := range width {
		t.nonBasic = append(t.nonBasic, variable)
	}
	for i := range a {
		slack := newRow(a[i], b[i])
		slack.cells[artificial].SetInt64(-1)
		t.rows, t.basic = append(t.rows, slack), append(t.basic, width+i)
	}
	return t
}

// newRow returns the expression constant - coefficients·x.
func newRow(coefficients []int, constant int) *row {
	r := &row{cells: make([]big.Int, 2*len(coefficients)+1)}
	r.constant.SetInt64(int64(constant))
	for j, coefficient := range coefficients {
		r.cells[positivePart(j)].SetInt64(int64(coefficient))
		r.cells[negativePart(j)].Neg(&r.cells[positivePart(j)])
	}
	return r
}

func (r *row) negate() {
	r.constant.Neg(&r.constant)
	for j := range r.cells {
		r.cells[j].Neg(&r.cells[j])
	}
}

// value returns a variable's value at the current point.
func (t *tableau) value(variable int) *big.Rat {
	i := slices.Index(t.basic, variable)
	if i < 0 {
		return new(big.Rat)
	}
	return new(big.Rat).SetFrac(&t.rows[i].constant, &t.denominator)
}

// pivot exchanges the variable of row i with that of column, whose cell must not
// be 0. That cell becomes the denominator. As in Bareiss's elimination, every
// number is up to sign a minor of the first tableau, so each division is exact
// and the numbers stay polynomial in size.
func (t *tableau) pivot(i, column int) {
	source := t.rows[i]
	pivot := new(big.Int).Set(&source.cells[column])
	all := append(slices.Clone(t.rows), t.objective, t.feasibility)
	var scaled, removed big.Int
	eliminate := func(cell, factor, sourceCell *big.Int) {
		scaled.Mul(cell, pivot)
		removed.Mul(factor, sourceCell)
		cell.Quo(scaled.Sub(&scaled, &removed), &t.denominator)
	}
	for _, r := range all {
		if r == source {
			continue
		}
		factor := &r.cells[column]
		eliminate(&r.constant, factor, &source.constant)
		for j := range r.cells {
			if j != column {
				eliminate(&r.cells[j], factor, &source.cells[j])
			}
		}
		factor.Neg(factor)
	}
	source.cells[column].Set(&t.denominator)
	t.denominator.Abs(pivot)
	if pivot.Sign() < 0 {
		for _, r := range all {
			r.negate()
		}
	}
	t.basic[i], t.nonBasic[column] = t.nonBasic[column], t.basic[i]
}
