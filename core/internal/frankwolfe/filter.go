package frankwolfe

import (
	"cmp"
	"math"
	"slices"

	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
)

// DeltaScale is min(λmin, min diag Σ), with a floor for a singular Σ.
func DeltaScale(m *model.Model, meter *pace.Meter) float64 {
	return max(min(m.SmallestEigenvalue(meter), slices.Min(m.Variance)), singularDelta*m.MeanVariance())
}

// HalfLife is the number of steps after which an item that is never picked has
// lost half of its attention.
func HalfLife(alpha float64) int {
	steps := 0
	for left := 1.0; left > 0.5; left *= 1 - alpha {
		steps++
	}
	return steps
}

// Descent is the paper's Frank-Wolfe iteration from the centre of the polytope.
type Descent struct {
	// Attention is t, which sums to k.
	Attention []float64
	// Threshold is τ, half the starting attention.
	Threshold float64
	// Point is f* at Attention.
	Point *Point

	f            Function
	k            int
	alpha, delta float64
	order        []int
}

// NewDescent evaluates f at the centre, for k of p items.
func NewDescent(f Function, p, k int, alpha, delta float64) *Descent {
	start := float64(k) / float64(p)
	d := &Descent{Attention: make([]float64, p), Threshold: start / 2, f: f, k: k, alpha: alpha, delta: delta, order: make([]int, p)}
	for j := range p {
		d.Attention[j], d.order[j] = start, j
	}
	d.Point = f.At(d.Attention, delta)
	return d
}

// Usable reports whether f* is finite here, so that its gradient means something.
func (d *Descent) Usable() bool { return !math.IsInf(d.Point.Value, 0) && !math.IsNaN(d.Point.Value) }

// Step moves towards the vertex of the k most negative gradients.
func (d *Descent) Step() {
	gradient := d.Point.Gradient
	slices.SortFunc(d.order, func(a, b int) int { return cmp.Or(cmp.Compare(gradient[a], gradient[b]), a-b) })
	for rank, j := range d.order {
		d.Attention[j] *= 1 - d.alpha
		if rank < d.k {
			d.Attention[j] = min(d.Attention[j]+d.alpha, 1)
		}
	}
	d.Point = d.f.At(d.Attention, d.delta)
}

// Filter is one round of the paper's Algorithm 1.
type Filter struct {
	Alpha float64
	// Share is δ over [DeltaScale]; 0 means [PaperShare].
	Share    float64
	Envelope bool
	// OnStep, if set, sees the descent at the start and after each step.
	OnStep func(step int, d *Descent)
}

// Start returns the descent that Run follows, before its first step.
func (f Filter) Start(m *model.Model, meter *pace.Meter) *Descent {
	var function Function
	if f.Envelope {
		function = NewEnvelope(m, meter)
	} else {
		function = NewClosedForm(m, meter)
	}
	return NewDescent(function, m.Size(), m.K, f.Alpha, cmp.Or(f.Share, PaperShare)*DeltaScale(m, meter))
}

// Run returns the items of m that are kept, in rising order, and those that are
// dropped, the most promising first. Held items are always kept, and so are
// current holdings where trades matter. If f* has no
// finite value to descend, nothing is dropped.
func (f Filter) Run(m *model.Model, meter *pace.Meter) (kept, dropped []int) {
	d := f.Start(m, meter)
	for step := 0; d.Usable(); step++ {
		if f.OnStep != nil {
			f.OnStep(step, d)
		}
		if step == HalfLife(f.Alpha) {
			break
		}
		d.Step()
		meter.Spend(20 * m.Size() * pace.Scalar)
	}
	for _, j := range d.order {
		// An ignored item lands on the threshold itself when (1 − α)ⁿ is exactly ½.
		if d.Attention[j] > d.Threshold*(1+thresholdRounding) || m.Hold[j] || m.CurrentOf(j) != 0 {
			kept = append(kept, j)
		} else {
			dropped = append(dropped, j)
		}
	}
	slices.Sort(kept)
	return kept, dropped
}
