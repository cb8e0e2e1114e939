package heuristic

import (
	"math"

	"dashqp/core/internal/linalg"
	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
)

// lowRank approximates Σ, scaled to a unit diagonal, by B'B + diag(rest). B has a
// row for each factor, and spare rows of zeros after them.
func lowRank(m *model.Model, spare int, meter *pace.Meter) (b *linalg.Matrix, rest []float64) {
	p := m.Size()
	rest = make([]float64, p)
	if m.Loadings == nil || m.Dense != nil && m.Loadings.Cols > max(p, model.DenseLimit) {
		return pivotedCholesky(m, spare, rest, meter), rest
	}
	b = linalg.NewMatrix(m.Loadings.Cols+spare, p)
	for j := range p {
		scale := 1 / math.Sqrt(m.Unit[j])
		for f, v := range m.Loadings.Row(j) {
			b.Set(f, j, v*scale)
		}
		rest[j] = m.Specific[j] / m.Unit[j]
		meter.Spend(b.Rows * pace.Scalar)
	}
	return b, rest
}

// pivotedCholesky takes the item with the most unexplained variance as the next
// factor, until little is left or there are many more factors than k.
func pivotedCholesky(m *model.Model, spare int, rest []float64, meter *pace.Meter) *linalg.Matrix {
	p := m.Size()
	most := min(p, baseRank+2*m.K, mostRank)
	b := linalg.NewMatrix(most+spare, p)
	scale, pull := make([]float64, p), make([]float64, most)
	for j := range p {
		rest[j], scale[j] = m.Variance[j]/m.Unit[j], 1/math.Sqrt(m.Unit[j])
	}
	for b.Rows = 0; b.Rows < most; b.Rows++ {
		pivot := 0
		for j, v := range rest {
			if v > rest[pivot] {
				pivot = j
			}
		}
		if rest[pivot] < leastUnexplained {
			break
		}
		row := b.Row(b.Rows)
		for j, v := range m.Dense.Row(pivot) {
			row[j] = v * scale[j] * scale[pivot]
		}
		for f := range b.Rows {
			pull[f] = -b.At(f, pivot)
		}
		linalg.AddMulTransVec(row, b, pull)
		linalg.Scale(1/math.Sqrt(rest[pivot]), row)
		for j, v := range row {
			rest[j] = max(0, rest[j]-v*v)
		}
		meter.Spend(p * (b.Rows + 4*pace.Scalar))
	}
	b.Rows += spare
	return b
}
