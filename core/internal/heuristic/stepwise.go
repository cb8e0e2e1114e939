package heuristic

import (
	"math"
	"slices"

	"dashqp/core/internal/incumbent"
	"dashqp/core/internal/linalg"
	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
)

const (
	// leastNewVariance is the share of its variance that an item must have beyond the selected ones to join them.
	leastNewVariance = 1e-9
	// stepwisePatience is how many idle swaps end the walk that follows forward selection.
	stepwisePatience = 3
)

// Stepwise offers the answer of forward selection, and then improves it by swaps. It
// suits a model with free weights, and needs only the selected items' columns of Σ.
func Stepwise(m *model.Model, pool *incumbent.Pool, meter *pace.Meter) {
	s := New(m, pool, 0, meter)
	s.items = forwardSelection(m, meter)
	s.weights = make([]float64, len(s.items))
	s.startTabu("guess")
	s.walk(stepwisePatience)
}

// forwardSelection takes the held items, and then each time the item that lowers the
// objective most. That is a Cholesky factorisation with those items as its pivots.
func forwardSelection(m *model.Model, meter *pace.Meter) (items []int) {
	p := m.Size()
	unexplained, slope := slices.Clone(m.Variance), slices.Clone(m.Mu)
	isIndependent := func(j int) bool { return unexplained[j] > leastNewVariance*m.Unit[j] }
	factor := &linalg.Matrix{Cols: p, Stride: p}
	add := func(item int) {
		items = append(items, item)
		if !isIndependent(item) {
			return
		}
		row, pull := make([]float64, p), make([]float64, factor.Rows)
		work := m.Multiply(row, []int{item}, []float64{1})
		for f := range pull {
			pull[f] = -factor.At(f, item)
		}
		linalg.AddMulTransVec(row, factor, pull)
		pivot := math.Sqrt(unexplained[item])
		linalg.Scale(1/pivot, row)
		linalg.Axpy(-slope[item]/pivot, row, slope)
		for j, v := range row {
			unexplained[j] -= v * v
		}
		unexplained[item] = 0
		factor.Data, factor.Rows = append(factor.Data, row...), factor.Rows+1
		meter.Spend(work + p*(factor.Rows+3*pace.Scalar))
	}
	for j, held := range m.Hold {
		if held {
			add(j)
		}
	}
	for len(items) < m.K {
		best, most := -1, 0.0
		for j, g := range slope {
			if isIndependent(j) && m.Usable(j) && g*g > most*unexplained[j] {
				best, most = j, g*g/unexplained[j]
			}
		}
		if best < 0 {
			break
		}
		add(best)
	}
	return items
}
