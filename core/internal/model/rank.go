package model

import (
	"math"

	"dashqp/core/internal/linalg"
	"dashqp/core/internal/pace"
)

// Basis picks linearly independent items from the given ones, by a Cholesky
// factorisation with pivoting, until it has most of them or the rest depend on those.
func (m *Model) Basis(items []int, most int, meter *pace.Meter) (basis []int) {
	unexplained := gather(nil, m.Variance, items)
	factor := &linalg.Matrix{Cols: len(items), Stride: len(items)}
	for len(basis) < most {
		pivot, largest := -1, dependentShare
		for i, j := range items {
			if share := unexplained[i] / m.Unit[j]; share > largest {
				pivot, largest = i, share
			}
		}
		if pivot < 0 {
			break
		}
		row, pull := make([]float64, len(items)), make([]float64, factor.Rows)
		work := m.Column(row, items[pivot], items)
		for f := range pull {
			pull[f] = -factor.At(f, pivot)
		}
		linalg.AddMulTransVec(row, factor, pull)
		linalg.Scale(1/math.Sqrt(unexplained[pivot]), row)
		for i, v := range row {
			unexplained[i] -= v * v
		}
		unexplained[pivot] = 0
		factor.Data, factor.Rows = append(factor.Data, row...), factor.Rows+1
		basis = append(basis, items[pivot])
		meter.Spend(work + len(items)*(factor.Rows+2*pace.Scalar))
	}
	return basis
}
