package model

import (
	"math"
	"slices"

	"dashqp/core/internal/linalg"
	"dashqp/core/internal/pace"
)

// DensifyIfSmall forms Σ from the factors if the model is small enough, or if the
// factors are no smaller.
func (m *Model) DensifyIfSmall(meter *pace.Meter) {
	p := m.Size()
	if m.Dense != nil || p > max(DenseLimit, m.Loadings.Cols) {
		return
	}
	dense := linalg.NewMatrix(p, p)
	formSigma(dense, m.Loadings, m.Variance, meter)
	m.Dense = dense
}

func formSigma(dst, loadings *linalg.Matrix, variance []float64, meter *pace.Meter) {
	linalg.Gram(dst, loadings, meter.Spend)
	for j, v := range variance {
		dst.Set(j, j, v)
	}
}

func (m *Model) loadingsOf(items []int) *linalg.Matrix {
	loadings := linalg.NewMatrix(len(items), m.Loadings.Cols)
	for i, j := range items {
		copy(loadings.Row(i), m.Loadings.Row(j))
	}
	return loadings
}

// factorGram is L'L, formed on first use.
func (m *Model) factorGram(meter *pace.Meter) *linalg.Matrix {
	if m.gram == nil {
		gram := linalg.NewMatrix(m.Loadings.Cols, m.Loadings.Cols)
		linalg.Gram(gram, m.Loadings.Transpose(), meter.Spend)
		m.gram = gram
	}
	return m.gram
}

// Entry is Σᵢⱼ.
func (m *Model) Entry(i, j int) float64 {
	if m.Dense != nil {
		return m.Dense.At(i, j)
	}
	v := linalg.Dot(m.Loadings.Row(i), m.Loadings.Row(j))
	if i == j {
		v += m.Specific[i]
	}
	return v
}

// Column sets dst[i] to Σ[items[i]][j] and returns the work done.
func (m *Model) Column(dst []float64, j int, items []int) int {
	if m.Dense == nil {
		for i, item := range items {
			dst[i] = m.Entry(item, j)
		}
		return len(items) * (m.Loadings.Cols + 4*pace.Scalar)
	}
	row := m.Dense.Row(j)
	for i, item := range items {
		dst[i] = row[item]
	}
	return len(items) * pace.Scalar / 2
}

// Multiply sets dst to Σx, where x has the given weights on the given items and
// is 0 elsewhere. It returns the work done, and never pauses.
func (m *Model) Multiply(dst []float64, items []int, weights []float64) int {
	p, n := m.Size(), len(items)
	if m.Dense != nil && (m.Loadings == nil || n <= 2*m.Loadings.Cols) {
		clear(dst)
		linalg.AddRows(dst, m.Dense, items, weights)
		return n * p
	}
	linalg.MulVec(dst, m.Loadings, m.exposureOf(items, weights))
	for i, j := range items {
		dst[j] += m.Specific[j] * weights[i]
	}
	return (n + p) * (m.Loadings.Cols + pace.Scalar)
}

// exposureOf is L'x, in scratch memory.
func (m *Model) exposureOf(items []int, weights []float64) []float64 {
	m.exposure = Resize(m.exposure, m.Loadings.Cols)
	clear(m.exposure)
	linalg.AddRows(m.exposure, m.Loadings, items, weights)
	return m.exposure
}

// Risk is x'Σx for the given weights on the given items.
func (m *Model) Risk(items []int, weights []float64) float64 {
	risk := 0.0
	if m.Loadings != nil {
		exposure := m.exposureOf(items, weights)
		for i, j := range items {
			risk += m.Specific[j] * weights[i] * weights[i]
		}
		return risk + linalg.Dot(exposure, exposure)
	}
	for i, j := range items {
		row, sum := m.Dense.Row(j), 0.0
		for c, other := range items {
			sum += row[other] * weights[c]
		}
		risk += weights[i] * sum
	}
	return risk
}

// Objective is x'Σx − μ'x + Offset for the given weights on the given items.
func (m *Model) Objective(items []int, weights []float64) float64 {
	value := m.Risk(items, weights) + m.Offset + m.extraTradeCost(items, weights)
	for i, j := range items {
		value -= m.Mu[j] * weights[i]
	}
	return value
}

// TrivialBound is the lower bound that needs no solve: a sum of squares, or a
// risk with no reward beside it, is never negative.
func (m *Model) TrivialBound() float64 {
	switch {
	case m.Observations != nil:
		return 0
	case m.Repair == 0 && m.TradeCost == nil && largestSize(m.Mu) == 0:
		return m.Offset
	}
	return math.Inf(-1)
}

// ObjectiveCeiling is above the objective of every feasible point, or +Inf. A lower
// bound above it proves infeasibility.
func (m *Model) ObjectiveCeiling() float64 {
	reach := 0.0
	for j := range m.Size() {
		reach = max(reach, m.Upper[j], -m.Lower[j])
	}
	gross := float64(m.K) * reach
	for _, row := range m.Rows {
		if least := slices.Min(row.Weights); least > 0 && slices.Min(m.Lower) == 0 {
			gross = min(gross, max(0, row.Max+row.Tolerance)/least)
		}
	}
	if math.IsInf(gross, 1) {
		return gross
	}
	// Doubling leaves far more room than rounding needs.
	return 2 * (gross*(gross*slices.Max(m.Unit)+largestSize(m.Mu)+largestSize(m.TradeCost)) + math.Abs(m.Offset))
}
