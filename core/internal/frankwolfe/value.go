// Package frankwolfe is the paper's relaxation: the value function f*(t) of an attention
// t on the items, its gradient, and the Frank-Wolfe filter that descends it.
//
// With z = t∘x, the paper's P1.4.1 is an ordinary QP over the items with tᵢ > 0:
//
//	f*(t)   = min z'(Σ + δ·diag(1/tᵢ² − 1))z − μ'z
//	∂f*/∂tᵢ = −2δ·zᵢ²/tᵢ³
//
// That is the paper's Theorem 3 without its cancellation.
package frankwolfe

import (
	"math"

	"dashqp/core/internal/linalg"
	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/qp"
)

// Point is the value function at one attention.
type Point struct {
	// Value is +Inf where the limits cannot be met, and −Inf where the QP has no minimum.
	Value    float64
	Gradient []float64
	// Weights is z.
	Weights []float64
}

// Function evaluates f*. The Point is valid until the next call.
type Function interface {
	At(t []float64, delta float64) *Point
}

func newPoint(p int) Point { return Point{Gradient: make([]float64, p), Weights: make([]float64, p)} }

func penalty(t, delta float64) float64 { return delta * (1 - t) * (1 + t) / (t * t) }

func (p *Point) differentiate(t []float64, delta float64) {
	for j, z := range p.Weights {
		p.Gradient[j] = 0
		if z != 0 {
			p.Gradient[j] = -2 * delta * (z / t[j]) * (z / t[j]) / t[j]
		}
	}
}

// Envelope is f* with the box and every row, by the QP solver.
type Envelope struct {
	// QP holds the multipliers of the last Point.
	QP    *qp.Solver
	model *model.Model
	diag  []float64
	point Point
}

// NewEnvelope returns f* for m.
func NewEnvelope(m *model.Model, meter *pace.Meter) *Envelope {
	return &Envelope{QP: qp.New(meter), model: m, diag: make([]float64, m.Size()), point: newPoint(m.Size())}
}

// At starts from the previous call's weights.
func (e *Envelope) At(t []float64, delta float64) *Point {
	point, m := &e.point, e.model
	for j := range t {
		e.diag[j] = m.Repair * m.Unit[j]
		if t[j] > leastAttention {
			e.diag[j] += penalty(t[j], delta)
		}
	}
	e.QP.Load(m, e.diag)
	e.QP.Tolerance = qp.Tight
	for j, z := range point.Weights {
		if t[j] > leastAttention {
			e.QP.Start(j, z)
		} else {
			e.QP.SetCost(j, qp.Cost{})
		}
	}
	switch e.QP.Solve() {
	case qp.Infeasible:
		point.Value = math.Inf(1)
		clear(point.Weights)
	case qp.Unbounded:
		point.Value = math.Inf(-1)
		clear(point.Weights)
	default:
		copy(point.Weights, e.QP.X)
		point.Value = e.QP.Quadratic - linalg.Dot(m.Mu, point.Weights)
	}
	point.differentiate(t, delta)
	return point
}

// ClosedForm is f* with the equality rows alone: one factorisation, and a solve
// for μ and for each row. It needs every t strictly between 0 and 1.
type ClosedForm struct {
	model   *model.Model
	shifted *model.Shifted
	rows    []model.Row
	// solved holds each row's weights, multiplied by the inverse.
	solved, schur *linalg.Matrix
	point         Point
}

// NewClosedForm returns f* for m without its box.
func NewClosedForm(m *model.Model, meter *pace.Meter) *ClosedForm {
	c := &ClosedForm{model: m, shifted: model.NewShifted(m, meter), point: newPoint(m.Size())}
	for _, row := range m.Rows {
		if row.IsEquality() {
			c.rows = append(c.rows, row)
		}
	}
	c.solved, c.schur = linalg.NewMatrix(len(c.rows), m.Size()), linalg.NewMatrix(len(c.rows), len(c.rows))
	return c
}

// At has a NaN Value if rounding defeats the factorisation.
func (c *ClosedForm) At(t []float64, delta float64) *Point {
	point, m := &c.point, c.model
	if !c.shifted.Factorize(func(j int) float64 { return penalty(t[j], delta) + c.shifted.Margin(j) }) {
		point.Value = math.NaN()
		return point
	}
	z := point.Weights
	copy(z, m.Mu)
	linalg.Scale(0.5, z)
	c.shifted.Solve(z)
	pull := make([]float64, len(c.rows))
	for r, row := range c.rows {
		copy(c.solved.Row(r), row.Weights)
		c.shifted.Solve(c.solved.Row(r))
		pull[r] = row.Min - linalg.Dot(row.Weights, z)
		for earlier := range r + 1 {
			c.schur.Set(earlier, r, linalg.Dot(row.Weights, c.solved.Row(earlier)))
		}
		c.schur.Set(r, r, c.schur.At(r, r)*(1+schurRidge)+emptyRowPivot)
	}
	if !linalg.Cholesky(c.schur, nil) {
		point.Value = math.NaN()
		return point
	}
	linalg.SolveUpperTrans(c.schur, pull)
	linalg.SolveUpper(c.schur, pull)
	linalg.AddMulTransVec(z, c.solved, pull)
	point.Value = -linalg.Dot(m.Mu, z) / 2
	for r, row := range c.rows {
		point.Value += pull[r] * row.Min
	}
	point.differentiate(t, delta)
	return point
}
