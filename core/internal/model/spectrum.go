package model

import (
	"math"
	"slices"

	"dashqp/core/internal/linalg"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/random"
)

// CheckSemidefinite sets Repair to about the least that makes Σ semidefinite.
// It reports false if that is more than rounding can explain.
func (m *Model) CheckSemidefinite(meter *pace.Meter) bool {
	if m.Loadings != nil {
		return true
	}
	shifted := NewShifted(m, meter)
	enough := func(share float64) bool {
		return shifted.Factorize(func(j int) float64 { return share * m.Unit[j] })
	}
	if enough(Rounding) {
		return true
	}
	if !enough(MostIndefiniteness) {
		return false
	}
	low, high := Rounding, MostIndefiniteness
	for high > 2*low {
		if middle := math.Sqrt(low * high); enough(middle) {
			high = middle
		} else {
			low = middle
		}
	}
	m.Repair = high
	return true
}

// RepairAllowance is the most by which the repair can raise the objective of a
// feasible point. A bound on the repaired problem, less this, holds as given.
func (m *Model) RepairAllowance() float64 {
	if m.Repair == 0 {
		return 0
	}
	byBox := make([]float64, m.Size())
	perWeight := 0.0
	for j := range byBox {
		reach := max(-m.Lower[j], m.Upper[j])
		byBox[j] = -m.Unit[j] * reach * reach
		perWeight = max(perWeight, m.Unit[j]*reach)
	}
	slices.Sort(byBox)
	allowance := 0.0
	for _, v := range byBox[:m.K] {
		allowance -= v
	}
	// A long-only budget caps the sum of the weights, which is often tighter.
	for _, row := range m.Rows {
		if least := slices.Min(row.Weights); least > 0 && slices.Min(m.Lower) == 0 && row.Max > 0 {
			allowance = min(allowance, perWeight*row.Max/least)
		}
	}
	return m.Repair * allowance
}

// MeanVariance is the mean of Σ's diagonal, or a typical unit if that is 0.
func (m *Model) MeanVariance() float64 {
	sum := 0.0
	for _, v := range m.Variance {
		sum += max(v, 0)
	}
	if sum == 0 {
		return m.Unit[0]
	}
	return sum / float64(m.Size())
}

// SmallestEigenvalue estimates λmin(Σ) from above by inverse iteration.
func (m *Model) SmallestEigenvalue(meter *pace.Meter) float64 {
	if m.Loadings != nil && m.Loadings.Cols < m.Size() && slices.Min(m.Specific) == slices.Max(m.Specific) {
		return m.Specific[0]
	}
	shifted := NewShifted(m, meter)
	shift := inverseIterationShift * m.MeanVariance()
	for !shifted.Factorize(func(int) float64 { return shift }) {
		shift *= 8
	}
	stream := random.New(1)
	x, previous := make([]float64, m.Size()), make([]float64, m.Size())
	for j := range x {
		x[j] = stream.Float64() - 0.5
	}
	inverse := 0.0
	for range max(30, 3000/m.Size()) {
		linalg.Scale(1/linalg.Norm(x), x)
		copy(previous, x)
		shifted.Solve(x)
		last := inverse
		inverse = linalg.Dot(x, previous)
		if inverse-last <= eigenvalueTolerance*inverse {
			break
		}
	}
	return 1/inverse - shift
}
