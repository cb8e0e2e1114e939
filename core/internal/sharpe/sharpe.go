// Package sharpe maximises the Sharpe ratio e/√v, of excess return e and variance v,
// by minimising quadratic models.
//
// If the limits form a cone, one model does it: the least variance at a fixed excess
// return, rescaled to the budget. Otherwise it is an outer approximation. A bound on
// v − W·e, at any return weight W, is a half-plane that holds every feasible point.
// The best corner of those half-planes bounds the ratio, and gives the next W.
package sharpe

import (
	"math"
	"slices"

	"dashqp/core/internal/bnb"
	"dashqp/core/internal/heuristic"
	"dashqp/core/internal/incumbent"
	"dashqp/core/internal/linalg"
	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/relax"
)

// Riskless stands for the negated ratio of a point with no risk, which is −∞.
const Riskless = -math.MaxFloat64

// Solver is the proof of one model's best ratio. Bound may be called while Run is paused.
type Solver struct {
	// NoExcess is set if the limits can be met, but not above the risk-free rate.
	NoExcess bool
	// NotAttained is set if the best ratio is approached only as the weights grow without end.
	NotAttained bool

	// whole is the problem as given, and model the part of it that is searched.
	whole, model *model.Model
	riskFree     float64
	pool         *incumbent.Pool
	log          *bnb.Log
	minimise     bnb.Minimiser
	meter        *pace.Meter
	// bound gives the bound on the negated ratio, from the search in hand.
	bound func() float64
}

// NewPool ranks a model's points by their negated ratio, and keeps only those above the risk-free rate.
func NewPool(m *model.Model, riskFree float64) *incumbent.Pool {
	pool := incumbent.New(m)
	pool.Rank = func(items []int, weights []float64) float64 {
		returns := math.Abs(riskFree)
		for i, j := range items {
			returns += math.Abs(weights[i] * m.Mu[j])
		}
		excess := m.Reward(items, weights) - riskFree
		if !(excess > zeroExcess*returns) {
			return math.Inf(1)
		}
		deviation := riskOf(m, items, weights)
		if deviation == 0 {
			pool.Unbounded = true
			return Riskless
		}
		return -excess / deviation
	}
	return pool
}

// riskOf is the standard deviation of the weights, and exactly 0 where it is only rounding.
func riskOf(m *model.Model, items []int, weights []float64) float64 {
	terms := 0.0
	for i, j := range items {
		terms += math.Abs(weights[i]) * math.Sqrt(m.Variance[j])
	}
	variance := m.PreciseRisk(items, weights)
	if variance <= zeroRisk*terms*terms {
		return 0
	}
	return math.Sqrt(variance)
}

// ReturnWeight is the W at which the pool's answer would be best, 2v/e, or a typical one.
func ReturnWeight(m *model.Model, riskFree float64, pool *incumbent.Pool) float64 {
	if pool.Found() && !pool.Unbounded {
		return 2 * m.PreciseRisk(pool.Items, pool.Weights) / (m.Reward(pool.Items, pool.Weights) - riskFree)
	}
	budget := m.Rows[0].Min
	return m.MeanVariance() * budget * budget / typicalExcess(m, riskFree)
}

// typicalExcess is the largest size of one item's excess return on the whole budget, or 1.
func typicalExcess(m *model.Model, riskFree float64) float64 {
	budget := m.Rows[0].Min
	largest := max(math.Abs(slices.Max(m.Mu)*budget-riskFree), math.Abs(slices.Min(m.Mu)*budget-riskFree))
	if largest == 0 {
		return 1
	}
	return largest
}

// New prepares a search of m, which is whole or a subset. Their first row must be a
// budget above 0, and pool must come from [NewPool].
func New(whole, m *model.Model, riskFree float64, pool *incumbent.Pool, log *bnb.Log) *Solver {
	return &Solver{whole: whole, model: m, riskFree: riskFree, pool: pool, log: log, bound: constant(math.Inf(-1))}
}

func constant(bound float64) func() float64 { return func() float64 { return bound } }

// Bound is a lower bound for the negated ratio: +Inf if no point beats the risk-free rate.
func (s *Solver) Bound() float64 { return s.bound() }

// RuledOut is 0, since an item that one return weight rules out may serve another.
func (s *Solver) RuledOut() int { return 0 }

// Run searches until the best ratio is proven.
func (s *Solver) Run(minimise bnb.Minimiser, meter *pace.Meter) {
	s.minimise, s.meter = minimise, meter
	mostExcess, isFeasible := s.boundExcess()
	switch {
	case s.pool.Unbounded:
	case !isFeasible || !s.pool.Found() && mostExcess <= closedGap*typicalExcess(s.whole, s.riskFree):
		s.bound, s.NoExcess = constant(math.Inf(1)), isFeasible
	case s.whole.IsConic(s.whole.Rows[0].Min):
		s.solveCone()
	default:
		s.approximate(mostExcess)
	}
}

// search is one quadratic model with its tree.
type search struct {
	model *model.Model
	pool  *incumbent.Pool
	tree  *bnb.Solver
}

// newSearch derives a quadratic model. Its feasible points go to the ratio's pool,
// times the factor that rescale gives them, and the best of that pool is its start.
func (s *Solver) newSearch(derive func(*model.Model) *model.Model, rescale func(weights []float64) float64) search {
	whole := derive(s.whole)
	q := search{model: whole, pool: incumbent.New(whole)}
	if s.model != s.whole {
		q.model = derive(s.model)
	}
	q.tree = bnb.New(q.model, q.pool, s.log)
	for _, known := range append([]incumbent.Answer{s.pool.Answer}, s.pool.RunnersUp()...) {
		q.pool.Offer(known.Items, known.Weights, "start")
	}
	q.pool.OnFeasible = func(items []int, weights []float64, source string) {
		s.pool.Offer(items, scaled(weights, rescale(weights)), source)
	}
	return q
}

func scaled(weights []float64, factor float64) []float64 {
	weights = slices.Clone(weights)
	linalg.Scale(factor, weights)
	return weights
}

func unscaled([]float64) float64 { return 1 }

func (q search) bound() float64 {
	if q.pool.Unbounded {
		return math.Inf(-1)
	}
	return min(q.tree.Bound(), q.pool.Objective)
}

// run searches until the tree is finished or has done enough.
func (s *Solver) run(q search, enough func() bool) {
	s.meter.RunUntil(func(meter *pace.Meter) { s.minimise(q.tree, q.model, q.pool, meter) }, func() bool { return s.pool.Unbounded || enough() })
}

// boundExcess maximises the excess return, as far as it takes to know a point above
// the risk-free rate and, where the outer approximation needs it, a bound.
func (s *Solver) boundExcess() (mostExcess float64, isFeasible bool) {
	isConic := s.whole.IsConic(s.whole.Rows[0].Min)
	if isConic && s.pool.Found() {
		return math.Inf(1), true
	}
	q := s.newSearch(func(m *model.Model) *model.Model { return m.WithoutRisk(s.riskFree) }, unscaled)
	s.run(q, func() bool { return s.pool.Found() && (isConic || !math.IsInf(q.bound(), -1)) })
	return -q.bound(), !math.IsInf(q.bound(), 1)
}

func (s *Solver) approximate(mostExcess float64) {
	known, least := &region{mostExcess: mostExcess}, math.Inf(1)
	start, wasCut := s.meter.Spent(), false
	for len(known.planes) < mostHalfPlanes && !s.pool.Unbounded && s.pool.Gap(s.Bound()) > closedGap {
		s.refit()
		at, likeBest := known.best(), ReturnWeight(s.whole, s.riskFree, s.pool)
		weight := 2 * at.variance / at.excess
		switch {
		case wasCut:
			// No proof is near, so every other search looks for answers where they are likeliest.
			weight = likeBest
		case !(weight > 0) || math.IsInf(weight, 1):
			weight = min(least/weightShrink, likeBest)
		}
		least = min(least, weight)
		stopAt := s.meter.Spent() + max(leastSearchWork, s.meter.Spent()-start)
		hasRisen := s.addHalfPlane(known, weight, at.variance-weight*at.excess, stopAt)
		isCut := s.meter.Spent() >= stopAt
		if !hasRisen && !isCut && !wasCut {
			// Rounding keeps the search from cutting this corner off.
			break
		}
		wasCut = isCut && !wasCut
	}
	s.refit()
	s.offerRiskless()
	s.offerSwaps(s.weighed(ReturnWeight(s.whole, s.riskFree, s.pool)))
}

// addHalfPlane bounds v − weight·e, until the meter reads stopAt at the latest. It
// reports whether the bound has passed open, the value at the region's best corner.
func (s *Solver) addHalfPlane(known *region, weight, open float64, stopAt int64) (hasRisen bool) {
	q := s.weighed(weight)
	known.planes = append(known.planes, halfPlane{weight, math.Inf(-1)})
	newest, bound := &known.planes[len(known.planes)-1], s.Bound()
	s.bound = func() float64 {
		if rising := q.bound(); rising > newest.bound {
			newest.bound = rising
			bound = max(bound, -known.best().ratio())
		}
		return bound
	}
	s.run(q, func() bool {
		return s.meter.Spent() >= stopAt || q.pool.Found() && q.pool.Objective-q.bound() <= gapLeft*(q.pool.Objective-open)
	})
	s.bound = constant(s.Bound())
	return newest.bound > open
}

func (s *Solver) weighed(weight float64) search {
	return s.newSearch(func(m *model.Model) *model.Model { return m.WithReturnWeight(weight, s.riskFree) }, unscaled)
}

// refit brings the best answer's weights to the best ratio of its items. The least of
// v − W·e, at the W of an answer, has a ratio that is no lower.
func (s *Solver) refit() {
	selection := relax.NewSelection(s.pool, s.meter)
	for range refits {
		if !s.pool.Found() || s.pool.Unbounded {
			return
		}
		m := s.whole.WithReturnWeight(ReturnWeight(s.whole, s.riskFree, s.pool), s.riskFree)
		selection.Fit(m, slices.Clone(s.pool.Items), slices.Clone(s.pool.Weights), "tree")
	}
}

// offerRiskless offers the most return from those of the best answer's items that have no
// risk. Ever smaller return weights come near that point, but each leaves a little in a risky item.
func (s *Solver) offerRiskless() {
	var items []int
	var weights []float64
	for i, j := range s.pool.Items {
		if s.whole.Variance[j] == 0 {
			items, weights = append(items, j), append(weights, s.pool.Weights[i])
		}
	}
	if items != nil {
		relax.NewSelection(s.pool, s.meter).Fit(s.whole.WithReturnWeight(1, s.riskFree), items, weights, "tree")
	}
}

// offerSwaps gives the answer its runners-up.
func (s *Solver) offerSwaps(q search) {
	if q.pool.Found() && q.model.K < q.model.Size() {
		heuristic.New(q.model, q.pool, 0, s.meter).OfferBestSwaps()
	}
}
