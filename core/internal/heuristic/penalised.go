package heuristic

import (
	"math"

	"dashqp/core/internal/linalg"
	"dashqp/core/internal/pace"
)

// penalised is the scaled problem as u'Mu − 2c'u over a box, with its rows folded
// in as an augmented Lagrangian. Its columns are the items, then a slack for each
// inequality row.
type penalised struct {
	*scaled
	meter *pace.Meter
	// equations·u = side, where a slack has the coefficient −1.
	equations       *linalg.Matrix
	side            []float64
	low, high, diag []float64
	linear          []float64
	// constant makes u'Mu − 2c'u the objective wherever the rows are met.
	constant float64

	cache  map[int][]float64
	oldest []int
}

func newPenalised(s *scaled, meter *pace.Meter) *penalised {
	p := s.Size()
	f := &penalised{scaled: s, meter: meter, cache: map[int][]float64{}, side: make([]float64, len(s.Rows))}
	f.low, f.high = append(f.low, s.lower...), append(f.high, s.upper...)
	for r, row := range s.Rows {
		if row.IsEquality() {
			f.side[r] = row.Min * s.rowScale[r]
		} else {
			f.low, f.high = append(f.low, row.Min*s.rowScale[r]), append(f.high, row.Max*s.rowScale[r])
		}
	}
	n := len(f.low)
	f.equations, f.diag, f.linear = linalg.NewMatrix(len(s.Rows), n), make([]float64, n), make([]float64, n)
	for j := range p {
		f.diag[j] = s.Variance[j]/s.Unit[j] + s.Repair + ridge
	}
	slack := p
	for r, row := range s.Rows {
		copy(f.equations.Row(r), s.rows.Row(r))
		if !row.IsEquality() {
			f.equations.Set(r, slack, -1)
			slack++
		}
		for j, a := range f.equations.Row(r) {
			f.diag[j] += rowStiffness * a * a
		}
	}
	return f
}

// centre sets the linear term for the model's row multipliers, at which the
// penalty leaves almost no residual.
func (f *penalised) centre(multipliers []float64) {
	clear(f.linear)
	copy(f.linear, f.gain)
	f.constant = f.Offset
	for r, nu := range multipliers {
		nu /= f.rowScale[r]
		linalg.Axpy(rowStiffness*f.side[r]-nu/2, f.equations.Row(r), f.linear)
		f.constant += f.side[r] * (rowStiffness*f.side[r] - nu)
	}
}

// row sets dst to M's row for a column.
func (f *penalised) row(dst []float64, column int) {
	p := f.Size()
	clear(dst[p:])
	if column < p {
		scale := 1 / f.deviation[column]
		for j, v := range f.sigmaRow(column) {
			dst[j] = v * scale / f.deviation[j]
		}
	} else {
		clear(dst)
	}
	for r := range f.equations.Rows {
		linalg.Axpy(rowStiffness*f.equations.At(r, column), f.equations.Row(r), dst)
	}
	dst[column] = f.diag[column]
	f.meter.Spend(p * pace.Scalar)
}

// sigmaRow is Σ's row but for its diagonal entry. A search returns to the same
// items again and again, so computed rows are kept.
func (f *penalised) sigmaRow(item int) []float64 {
	if f.Dense != nil {
		return f.Dense.Row(item)
	}
	row, ok := f.cache[item]
	if ok {
		return row
	}
	if len(f.oldest)*f.Size() < cachedEntries {
		row = make([]float64, f.Size())
	} else {
		row = f.cache[f.oldest[0]]
		delete(f.cache, f.oldest[0])
		f.oldest = f.oldest[1:]
	}
	linalg.MulVec(row, f.Loadings, f.Loadings.Row(item))
	f.cache[item], f.oldest = row, append(f.oldest, item)
	f.meter.Spend(f.Size() * f.Loadings.Cols)
	return row
}

// rangeOf is the interval that a selected column keeps to, on the side of z.
func (f *penalised) rangeOf(column int, z float64) (low, high float64) {
	low, high = f.low[column], f.high[column]
	if column >= f.Size() || f.least[column] == 0 {
		return low, high
	}
	if math.Signbit(f.allowed(column, z)) {
		return low, -f.least[column]
	}
	return f.least[column], high
}
