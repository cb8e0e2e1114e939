package model

import (
	"math"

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
	// For Woodbury: scale is 1/√diagonal, and scaled is (diag(scale)·L)'.
	scaled       linalg.Matrix
	scale, small []float64
}

// NewShifted returns a solver that has no factorisation yet.
func NewShifted(m *Model, meter *pace.Meter) *Shifted {
	return &Shifted{model: m, meter: meter, woodbury: m.Dense == nil || m.Loadings != nil && 2*m.Loadings.Cols < m.Size()}
}

// Work estimates the cost of one call of Factorize.
func (s *Shifted) Work() int64 {
	p := int64(s.model.Size())
	if !s.woodbury {
		return p * p * (p/6 + 2)
	}
	r := int64(s.model.Loadings.Cols)
	return p*r*(r/2+pace.Scalar) + r*r*r/6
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

func (s *Shifted) factorizeWoodbury(shift func(j int) float64) bool {
	p, r := s.model.Size(), s.model.Loadings.Cols
	s.scale, s.small = Resize(s.scale, p), Resize(s.small, r)
	Reshape(&s.scaled, r, p)
	Reshape(&s.factor, r, r)
	for j := range p {
		diagonal := s.model.Specific[j] + shift(j)
		if diagonal <= 0 {
			return false
		}
		scale := 1 / math.Sqrt(diagonal)
		s.scale[j] = scale
		for f, v := range s.model.Loadings.Row(j) {
			s.scaled.Data[f*p+j] = v * scale
		}
		s.meter.Spend(r * pace.Scalar)
	}
	linalg.Gram(&s.factor, &s.scaled, s.meter.Spend)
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
	for j, scale := range s.scale {
		x[j] *= scale
	}
	linalg.MulVec(s.small, &s.scaled, x)
	s.solveFactor(s.small)
	linalg.Scale(-1, s.small)
	linalg.AddMulTransVec(x, &s.scaled, s.small)
	for j, scale := range s.scale {
		x[j] *= scale
	}
	s.meter.Spend(2 * len(x) * (len(s.small) + pace.Scalar))
}

func (s *Shifted) solveFactor(x []float64) {
	linalg.SolveUpperTrans(&s.factor, x)
	linalg.SolveUpper(&s.factor, x)
	s.meter.Spend(len(x) * (len(x) + 4*pace.Scalar))
}
