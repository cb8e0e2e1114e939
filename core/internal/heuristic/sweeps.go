package heuristic

import (
	"dashqp/core/internal/linalg"
	"dashqp/core/internal/model"
)

// sweeps is a pending run of principal pivots on a symmetric matrix.
//
// Sweeping variable q in, or back out, takes w·w'/A[q][q] from A, where w is row
// q with ±1 taken from its own entry, and then ±2 from A[q][q]. So rows can be
// brought up to date one at a time, and only when they are wanted.
type sweeps struct {
	rows    linalg.Matrix
	steps   []sweep
	weights []float64
}

type sweep struct {
	variable      int
	sign, inverse float64
}

func (s *sweeps) reset(width int) {
	s.steps = s.steps[:0]
	model.Reshape(&s.rows, 0, width)
}

// add records a pivot on variable q, whose up-to-date row is given.
func (s *sweeps) add(q int, row []float64, in bool) {
	step := sweep{q, -1, 1 / row[q]}
	if in {
		step.sign = 1
	}
	s.steps = append(s.steps, step)
	s.rows.Data = append(s.rows.Data, row...)
	s.rows.Row(s.rows.Rows)[q] -= step.sign
	s.rows.Rows++
}

// apply brings variable q's row up to date.
func (s *sweeps) apply(q int, row []float64) {
	s.weights = model.Resize(s.weights, len(s.steps))
	for i, step := range s.steps {
		s.weights[i] = -s.rows.At(i, q) * step.inverse
		if step.variable == q {
			row[q] -= 2 * step.sign
		}
	}
	linalg.AddMulTransVec(row, &s.rows, s.weights)
}

// applyToDiagonal brings the matrix's diagonal up to date for the last pivot.
func (s *sweeps) applyToDiagonal(diagonal []float64) {
	last := len(s.steps) - 1
	step := s.steps[last]
	for j, w := range s.rows.Row(last) {
		diagonal[j] -= w * w * step.inverse
	}
	diagonal[step.variable] -= 2 * step.sign
}
