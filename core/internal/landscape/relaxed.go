package landscape

import (
	"math"

	"dashqp/core/internal/linalg"
	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/qp"
)

// Kind names a way to let an item be partly chosen. All agree wherever each tᵢ is 0 or 1.
type Kind string

const (
	// Dash is the paper's f*: the penalty δ·(1/tᵢ² − 1)·zᵢ², within the whole box.
	Dash Kind = "dash"
	// BigM has no penalty, and shrinks the box to lowerᵢ·tᵢ ≤ zᵢ ≤ upperᵢ·tᵢ. It is convex in t.
	BigM Kind = "big-m"
	// Perspective adds δ·(1/tᵢ − 1)·zᵢ² to BigM. It is convex in t for δ up to λmin (Frangioni and Gentile, 2006).
	Perspective Kind = "perspective"
)

// Relaxed evaluates one relaxation. Unlike [frankwolfe.Envelope] it keeps its factorisation
// from one point to the next, so a point costs O(n²) for each attention that changed.
type Relaxed struct {
	kind  Kind
	model *model.Model
	meter *pace.Meter
	qp    *qp.Solver
	diag  []float64
}

// NewRelaxed returns the relaxation of m.
func NewRelaxed(kind Kind, m *model.Model, meter *pace.Meter) *Relaxed {
	r := &Relaxed{kind: kind, model: m, meter: meter, qp: qp.New(meter), diag: make([]float64, m.Size())}
	for j := range r.diag {
		r.diag[j] = m.Repair * m.Unit[j]
	}
	r.reset()
	return r
}

func (r *Relaxed) reset() {
	r.qp.Load(r.model, r.diag)
	r.qp.Tolerance = qp.Tight
}

func (r *Relaxed) cost(j int, t, delta float64) qp.Cost {
	lower, upper := r.model.Lower[j], r.model.Upper[j]
	switch {
	case t <= leastAttention:
		return qp.Cost{}
	case r.kind == Dash:
		return qp.Cost{Lower: lower, Upper: upper, Curve: delta * (1 - t) * (1 + t) / (t * t)}
	case r.kind == BigM:
		delta = 0
	}
	return qp.Cost{Lower: lower * t, Upper: upper * t, Curve: delta * max(1-t, 0) / t}
}

// Value solves the QP where the first items have the attention t, and the others 1. It is
// +Inf where the limits cannot be met, and −Inf where there is no minimum.
func (r *Relaxed) Value(t []float64, delta float64) float64 {
	for j, attention := range t {
		if cost := r.cost(j, attention, delta); cost != *r.qp.Cost(j) {
			r.qp.SetCost(j, cost)
		}
	}
	// A small QP is nearly all overhead, which the solver does not count.
	r.meter.Spend(1000 * pace.Scalar)
	switch r.qp.Solve() {
	case qp.Infeasible:
		r.reset()
		return math.Inf(1)
	case qp.Unbounded:
		r.reset()
		return math.Inf(-1)
	}
	z := r.qp.X[:r.model.Size()]
	value := r.qp.Quadratic - linalg.Dot(r.model.Mu, z)
	for j := range t {
		value += r.qp.Cost(j).Curve * z[j] * z[j]
	}
	return value
}

// Slope is the derivative of the last Value by item j's attention, which was t. For the
// convex kinds it is a subgradient, and −Inf where an absent item has no bound to hold it back.
func (r *Relaxed) Slope(j int, t, delta float64) float64 {
	z, x := r.qp.X[j], 0.0
	if z != 0 {
		x = z / t
	}
	if r.kind == Dash {
		if z == 0 {
			return 0
		}
		return -2 * delta * x * x / t
	}
	if r.kind == BigM {
		delta = 0
	}
	// With z = t·x, the Lagrangian is linear in t, with the slope min δx² + pull·x over the box.
	pull := r.qp.Gradient[j] - 2*delta*z
	if t <= leastAttention && pull != 0 {
		x = min(max(-pull/(2*delta), r.model.Lower[j]), r.model.Upper[j])
	}
	if math.IsInf(x, 0) {
		return math.Inf(-1)
	}
	return (delta*x + pull) * x
}

// ConvexDelta is a δ just below λmin, for which Σ − δI has been factorised. It is 0 for a singular Σ.
func ConvexDelta(m *model.Model, meter *pace.Meter) float64 {
	n := m.Size()
	shifted := linalg.NewMatrix(n, n)
	for delta := convexShare * m.SmallestEigenvalue(meter); delta > leastConvexDelta*m.MeanVariance(); delta *= convexRetreat {
		for i := range n {
			for j := i; j < n; j++ {
				shifted.Set(i, j, m.Entry(i, j))
			}
			shifted.Set(i, i, m.Variance[i]-delta)
		}
		if linalg.Cholesky(shifted, meter.Spend) {
			return delta
		}
	}
	return 0
}
