package relax

import (
	"math"

	"dashqp/core/internal/incumbent"
	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/qp"
)

// Selection solves the small QP of one choice of items at a time.
type Selection struct {
	meter   *pace.Meter
	pool    *incumbent.Pool
	small   model.Model
	relaxed *Relaxation
	weights []float64
}

// NewSelection returns a Selection that offers its answers to pool.
func NewSelection(pool *incumbent.Pool, meter *pace.Meter) *Selection {
	return &Selection{meter: meter, pool: pool, relaxed: New(meter)}
}

// Fit finds the best weights for the given items of m, which include the held
// ones, and offers them to the pool. guess is a start that also picks the side of
// each minimum buy. Fit returns the objective, or +Inf if a limit is not met.
// If the items are too many to factorise, it offers the guess as it is.
func (s *Selection) Fit(m *model.Model, items []int, guess []float64, source string) float64 {
	if len(items) == 0 || len(items) > model.LargestSquare {
		s.weights = append(s.weights[:0], guess...)
		return s.pool.Offer(m.OriginsOf(items), guess, source)
	}
	r := s.load(m, items)
	for i, z := range guess {
		switch {
		case s.small.MinBuy[i] == 0:
		case z < 0 && s.small.Lower[i] < 0 || s.small.Upper[i] == 0:
			r.Set(i, Short)
		default:
			r.Set(i, Long)
		}
		r.QP.Start(i, z)
	}
	return s.offer(source)
}

// Bound is a lower bound for every selection within the given items, which
// include the held ones. It offers the minimiser if that is below the cutoff.
func (s *Selection) Bound(m *model.Model, items []int, source string) float64 {
	r := s.load(m, items)
	bound := r.Solve(s.pool.Cutoff(), 0)
	if bound < s.pool.Cutoff() {
		s.offer(source)
		r.certify()
		bound = max(bound, r.Bound)
	}
	if bound < s.pool.Cutoff() && m.Observations != nil {
		bound = max(bound, s.BoundOnObservations(m, items, source))
	}
	return bound
}

// BoundOnObservations is Bound by QR on the model's observations, without its
// limits. It offers the minimiser, which counts if it happens to meet them.
func (s *Selection) BoundOnObservations(m *model.Model, items []int, source string) float64 {
	weights, bound := m.LeastSquares(items, s.meter)
	s.pool.Offer(m.OriginsOf(items), weights, source)
	return bound
}

// Weights are those of the last Fit, in the order of its items.
func (s *Selection) Weights() []float64 { return s.weights }

func (s *Selection) load(m *model.Model, items []int) *Relaxation {
	m.Restrict(&s.small, items, s.meter)
	s.relaxed.Load(&s.small, nil)
	return s.relaxed
}

func (s *Selection) offer(source string) float64 {
	solver := s.relaxed.QP
	solver.Tolerance = qp.Tight
	status := solver.Solve()
	if status != qp.Unbounded && solver.Drifting {
		// Only from near 0 can a ray be told from rounding.
		solver.Restart()
		status = solver.Solve()
	}
	if status == qp.Unbounded && s.small.Observations == nil {
		return s.offerUnbounded(source)
	}
	objective := s.offerPoint(source)
	if math.IsInf(objective, 1) && solver.MeetsRowsButForRounding() {
		return s.offerRepaired(source)
	}
	return objective
}

// offerRepaired mends weights so large that their last digits break a row. It
// fixes the largest in turn, until the finer digits of the rest can close the rows.
func (s *Selection) offerRepaired(source string) float64 {
	solver := s.relaxed.QP
	var before qp.Snapshot
	solver.Save(&before)
	solver.PreciseRows = true
	objective := math.Inf(1)
	for math.IsInf(objective, 1) {
		largest := -1
		for _, j := range solver.Free() {
			if j < s.small.Size() && (largest < 0 || math.Abs(solver.X[j]) > math.Abs(solver.X[largest])) {
				largest = j
			}
		}
		if largest < 0 {
			break
		}
		solver.SetCost(largest, qp.Cost{Lower: solver.X[largest], Upper: solver.X[largest]})
		solver.Solve()
		objective = s.offerPoint(source)
	}
	solver.Restore(&before)
	solver.Solve()
	return objective
}

// offerPoint offers the QP's point, with exact zeros for its rounded ones.
func (s *Selection) offerPoint(source string) float64 {
	solver := s.relaxed.QP
	s.weights = append(s.weights[:0], solver.X[:s.small.Size()]...)
	for i := range s.weights {
		if s.small.MinBuy[i] == 0 && solver.Negligible(i) {
			s.weights[i] = 0
		}
	}
	s.meter.Spend(len(s.weights) * (len(s.weights) + 8) * pace.Scalar / 2)
	return s.pool.Offer(s.small.Origin, s.weights, source)
}

// Multipliers are the rows' in the last Fit.
func (s *Selection) Multipliers() []float64 { return s.relaxed.QP.Multiplier }
