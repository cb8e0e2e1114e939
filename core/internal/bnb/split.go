package bnb

import (
	"math"
	"slices"

	"dashqp/core/internal/linalg"
	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
)

// ownSplit is the d that a factor model states, or nil.
func ownSplit(m *model.Model) []float64 {
	if m.Loadings == nil || slices.Max(m.Specific) == 0 {
		return nil
	}
	return m.Specific
}

// evenSplit is nearly λmin for every item, or nil if Σ is singular.
func evenSplit(m *model.Model, meter *pace.Meter) []float64 {
	shifted, d := model.NewShifted(m, meter), m.SmallestEigenvalue(meter)
	for _, share := range eigenvalueShares {
		if d > leastSplit*m.MeanVariance() && shifted.Factorize(func(j int) float64 { return -share*d - model.Rounding*m.Unit[j] }) {
			return slices.Repeat([]float64{share * d}, m.Size())
		}
	}
	return nil
}

// TuningWork estimates the cost of TunedSplit on p items.
func TuningWork(p int) int64 {
	n := int64(p)
	return 10 * n * n * (n + 10*pace.Scalar)
}

// TunedSplit nearly maximises Σ weightⱼ·dⱼ over the d that leave Σ − diag(d)
// definite along the equality rows. It is nil if there is no room for any.
//
// It follows the path of a log-det barrier by Newton's method. Every iterate has
// passed a Cholesky factorisation, so the result is valid wherever it stops.
func TunedSplit(m *model.Model, weights []float64, meter *pace.Meter) []float64 {
	b := newBarrier(m, meter)
	if _, ok := b.factorize(slices.Repeat([]float64{leastSplit}, m.Size())); !ok {
		return nil
	}
	linalg.InverseFromCholesky(b.inverse, b.factor, meter.Spend)
	p, reach := float64(m.Size()), 0.0
	for j, w := range weights {
		b.weights[j], b.d[j] = w*m.Unit[j], 1/b.inverse.At(j, j)
		reach += b.weights[j] / b.inverse.At(j, j)
	}
	whole := linalg.Dot(weights, m.Unit)
	// The barrier costs at most 2p·parameter of the objective.
	b.parameter = reach / (4 * p)
	if !(b.parameter > 0) || !b.startWithin(b.d) {
		return nil
	}
	for range mostBarrierSteps {
		decrement, moved := b.step()
		if !moved {
			break
		}
		if decrement < centredDecrement*p {
			split := linalg.Dot(b.weights, b.d)
			if 2*p*b.parameter < max(fineBarrierGap*split, roughBarrierGap*min(split, whole-split)) {
				break
			}
			b.parameter /= barrierShrink
		}
	}
	for j, unit := range m.Unit {
		b.d[j] *= unit
	}
	return b.d
}

// barrier maximises weights·d/parameter + log det(M − diag(d)) + Σ log dⱼ, where M
// is Σ with the equality rows' penalties, scaled by the items' units.
type barrier struct {
	meter                   *pace.Meter
	matrix, factor, inverse *linalg.Matrix
	weights, d              []float64
	parameter, logs         float64
}

func newBarrier(m *model.Model, meter *pace.Meter) *barrier {
	p := m.Size()
	m.DensifyIfSmall(meter)
	b := &barrier{
		meter: meter, matrix: m.Dense.Clone(), factor: linalg.NewMatrix(p, p), inverse: linalg.NewMatrix(p, p),
		weights: make([]float64, p), d: make([]float64, p),
	}
	scale := make([]float64, p)
	for j, unit := range m.Unit {
		scale[j] = 1 / math.Sqrt(unit)
	}
	for i := range p {
		row := b.matrix.Row(i)
		for _, equality := range m.Rows {
			if equality.IsEquality() {
				linalg.Axpy(equality.Penalty/2*equality.Weights[i], equality.Weights, row)
			}
		}
		for j := range row {
			row[j] *= scale[i] * scale[j]
		}
		row[i] *= 1 - model.Rounding
		meter.Spend(p * pace.Scalar)
	}
	return b
}

// startWithin moves to a share of the most that each d could be alone, well inside the barrier.
// A share of 1/p is always inside.
func (b *barrier) startWithin(most []float64) bool {
	d := slices.Clone(most)
	for share := 1.0; share*float64(len(d)) > 1; share *= startShrink {
		linalg.Scale(startShrink, d)
		if _, inside := b.factorize(d); inside {
			break
		}
	}
	linalg.Scale(startMargin, d)
	return b.accept(d, math.Inf(-1))
}

// factorize returns the barrier's logarithms at d, if d is inside it.
func (b *barrier) factorize(d []float64) (logs float64, ok bool) {
	if !(slices.Min(d) > 0) {
		return 0, false
	}
	copy(b.factor.Data, b.matrix.Data)
	for j, v := range d {
		b.factor.Row(j)[j] -= v
	}
	b.meter.Spend(len(d) * (len(d) + 10*pace.Scalar))
	if !linalg.Cholesky(b.factor, b.meter.Spend) {
		return 0, false
	}
	for j, v := range d {
		logs += math.Log(v * b.factor.At(j, j) * b.factor.At(j, j))
	}
	return logs, true
}

// accept moves to d if the objective there is above floor.
func (b *barrier) accept(d []float64, floor float64) bool {
	logs, ok := b.factorize(d)
	if !ok || linalg.Dot(b.weights, d)/b.parameter+logs <= floor {
		return false
	}
	b.logs = logs
	copy(b.d, d)
	linalg.InverseFromCholesky(b.inverse, b.factor, b.meter.Spend)
	return true
}

// step takes a damped Newton step, and returns the squared Newton decrement.
func (b *barrier) step() (decrement float64, moved bool) {
	p := len(b.d)
	gradient := make([]float64, p)
	for i, d := range b.d {
		row := b.factor.Row(i)
		for j, v := range b.inverse.Row(i)[i:] {
			row[i+j] = v * v
		}
		row[i] += 1 / (d * d)
		gradient[i] = b.weights[i]/b.parameter - b.inverse.At(i, i) + 1/d
		b.meter.Spend(p * pace.Scalar / 2)
	}
	if !linalg.Cholesky(b.factor, b.meter.Spend) {
		return 0, false
	}
	direction := slices.Clone(gradient)
	linalg.SolveUpperTrans(b.factor, direction)
	linalg.SolveUpper(b.factor, direction)
	now, next := linalg.Dot(b.weights, b.d)/b.parameter+b.logs, make([]float64, p)
	for length := 1.0; length > shortestStep; length *= backtracking {
		// Room is kept beyond the step, since Newton recovers slowly from the edge.
		linalg.AddScaled(next, b.d, stepMargin*length, direction)
		if _, inside := b.factorize(next); !inside {
			continue
		}
		linalg.AddScaled(next, b.d, length, direction)
		if b.accept(next, now) {
			return linalg.Dot(gradient, direction), true
		}
	}
	return 0, false
}
