package model

import (
	"math"
	"slices"

	"dashqp/core/internal/linalg"
	"dashqp/core/internal/pace"
)

// Shifted solves systems in Σ + diag(shift): by Cholesky, or by Woodbury's
// identity in O(pr²) when the model has few factors.
type Shifted struct {
	model    *Model
	meter    *pace.Meter
	woodbury bool
	factor   linalg.Matrix
	// For Woodbury: inverse is that of the diagonal D, and the rest is scratch.
	inverse, small, spare []float64
	scaled                linalg.Matrix
}

// NewShifted returns a solver that has no factorisation yet.
func NewShifted(m *Model, meter *pace.Meter) *Shifted {
	return &Shifted{model: m, meter: meter, woodbury: m.Dense == nil || m.Loadings != nil && 2*m.Loadings.Cols < m.Size()}
}

// Work estimates the cost of a call of Factorize in which the given number of
// items have a shift of their own, and the others share one.
func (s *Shifted) Work(special int) int64 {
	p := int64(s.model.Size())
	if !s.woodbury {
		return p * p * (p/6 + 2)
	}
	r, n := int64(s.model.Loadings.Cols), p
	if slices.Min(s.model.Specific) == slices.Max(s.model.Specific) {
		n = min(p, int64(special))
	}
	return n*r*(r/2+pace.Scalar) + r*r*r/6 + 8*p*r
}

// Margin is the shift of item j that makes a singular Σ safe to factorise.
// Woodbury's identity needs none, and is quicker where items share a shift.
func (s *Shifted) Margin(j int) float64 {
	if s.woodbury {
		return 0
	}
	return (s.model.Repair + Rounding) * s.model.Unit[j]
}

// Factorize reports whether Σ + diag(shift) is positive definite, and if so
// makes Solve ready. With few factors, Specific + shift must be positive.
func (s *Shifted) Factorize(shift func(j int) float64) bool {
	if s.woodbury {
		return s.factorizeWoodbury(shift)
	}
	p := s.model.Size()
	Reshape(&s.factor, p, p)
	for j := range p {
		row := s.factor.Row(j)
		copy(row[j:], s.model.Dense.Row(j)[j:])
		row[j] += shift(j)
		s.meter.Spend(2 * p)
	}
	return linalg.Cholesky(&s.factor, s.meter.Spend)
}

// factorizeWoodbury factorises I + L'D⁻¹L. Where most items share the largest
// diagonal, as all that the filter has never picked do, their part is a multiple
// of L'L, which is formed once.
func (s *Shifted) factorizeWoodbury(shift func(j int) float64) bool {
	loadings := s.model.Loadings
	p, r := loadings.Rows, loadings.Cols
	s.inverse, s.small, s.spare = Resize(s.inverse, p), Resize(s.small, r), Resize(s.spare, p)
	for j := range p {
		diagonal := s.model.Specific[j] + shift(j)
		if diagonal <= 0 {
			return false
		}
		s.inverse[j] = 1 / diagonal
	}
	common := slices.Min(s.inverse)
	var special []int
	for j, v := range s.inverse {
		if v != common {
			special = append(special, j)
		}
	}
	Reshape(&s.scaled, r, len(special))
	for i, j := range special {
		scale := math.Sqrt(s.inverse[j] - common)
		for f, v := range loadings.Row(j) {
			s.scaled.Set(f, i, v*scale)
		}
		s.meter.Spend(r * pace.Scalar)
	}
	Reshape(&s.factor, r, r)
	linalg.Gram(&s.factor, &s.scaled, s.meter.Spend)
	linalg.Axpy(common, s.model.factorGram(s.meter).Data, s.factor.Data)
	for f := range r {
		s.factor.Row(f)[f]++
	}
	return linalg.Cholesky(&s.factor, s.meter.Spend)
}

// Solve replaces x by (Σ + diag(shift))⁻¹x.
func (s *Shifted) Solve(x []float64) {
	if !s.woodbury {
		s.solveFactor(x)
		return
	}
	for j, v := range s.inverse {
		x[j] *= v
	}
	clear(s.small)
	linalg.AddMulTransVec(s.small, s.model.Loadings, x)
	s.solveFactor(s.small)
	linalg.MulVec(s.spare, s.model.Loadings, s.small)
	for j, v := range s.inverse {
		x[j] -= v * s.spare[j]
	}
	s.meter.Spend(2 * len(x) * (len(s.small) + pace.Scalar))
}

func (s *Shifted) solveFactor(x []float64) {
	linalg.SolveUpperTrans(&s.factor, x)
	linalg.SolveUpper(&s.factor, x)
	s.meter.Spend(len(x) * (len(x) + 4*pace.Scalar))
}
