// Package landscape is the paper's Figure 1: f*(t) over the triangle on which a
// model's first three items share an attention of 2. Any further items keep an
// attention of 1, which makes the triangle a slice of a larger problem.
package landscape

import (
	"math"

	"dashqp/core/internal/frankwolfe"
	"dashqp/core/internal/linalg"
	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/qp"
)

// Attention is t for the three items.
type Attention = [3]float64

// Spot is a point of the triangle with its f*, which is +Inf where the limits
// cannot be met.
type Spot struct {
	T     Attention `json:"t"`
	Value float64   `json:"value"`
}

// Surface evaluates f*. Unlike [frankwolfe.Envelope] it keeps its factorisation from one
// point to the next, so a point costs O(n²) however many items the slice keeps.
type Surface struct {
	// Scale is min(λmin, min diag Σ), of which δ is a share.
	Scale float64
	// Corners holds the three choices of two items. Corner i leaves item i out.
	Corners [3]Spot

	model *model.Model
	meter *pace.Meter
	qp    *qp.Solver
	diag  []float64
}

// New returns the surface of m, which has at least three items.
func New(m *model.Model, meter *pace.Meter) *Surface {
	s := &Surface{Scale: frankwolfe.DeltaScale(m, meter), model: m, meter: meter, qp: qp.New(meter), diag: make([]float64, m.Size())}
	for j := range s.diag {
		s.diag[j] = m.Repair * m.Unit[j]
	}
	s.reset()
	for i := range s.Corners {
		t := Attention{1, 1, 1}
		t[i] = 0
		s.Corners[i] = s.spot(t, 0)
	}
	return s
}

func (s *Surface) reset() {
	s.qp.Load(s.model, s.diag)
	s.qp.Tolerance = qp.Tight
}

// Unbounded reports whether f* is −Inf anywhere. The penalty bounds every item
// with t < 1, and each edge leaves one of the three free, so the corners decide.
func (s *Surface) Unbounded() bool { return math.IsInf(s.BestCorner().Value, -1) }

// BestCorner is the best choice of two items.
func (s *Surface) BestCorner() Spot {
	return lower(lower(s.Corners[0], s.Corners[1]), s.Corners[2])
}

func lower(a, b Spot) Spot {
	if b.Value < a.Value {
		return b
	}
	return a
}

// spot solves the QP at t, and leaves its weights and multipliers in s.qp.
func (s *Surface) spot(t Attention, delta float64) Spot {
	m, penalty := s.model, Attention{}
	for j, attention := range t {
		var cost qp.Cost
		if attention > leastAttention {
			penalty[j] = delta * (1 - attention) * (1 + attention) / (attention * attention)
			cost = qp.Cost{Lower: m.Lower[j], Upper: m.Upper[j], Curve: penalty[j]}
		}
		s.qp.SetCost(j, cost)
	}
	// A small QP is nearly all overhead, which the solver does not count.
	s.meter.Spend(1000 * pace.Scalar)
	switch s.qp.Solve() {
	case qp.Infeasible:
		s.reset()
		return Spot{t, math.Inf(1)}
	case qp.Unbounded:
		s.reset()
		return Spot{t, math.Inf(-1)}
	}
	z := s.qp.X[:m.Size()]
	value := s.qp.Quadratic - linalg.Dot(m.Mu, z)
	for j, curve := range penalty {
		value += curve * z[j] * z[j]
	}
	return Spot{t, value}
}

// At makes the surface an [frankwolfe.Function] of the three attentions.
func (s *Surface) At(t []float64, delta float64) *frankwolfe.Point {
	probe := s.Probe(Attention(t), delta)
	return &frankwolfe.Point{Value: probe.Value, Gradient: probe.Gradient[:], Weights: probe.Weights[:]}
}
