package heuristic

import (
	"math"

	"dashqp/core/internal/pace"
	"dashqp/core/internal/random"
)

// strategy is one way to come by a new selection, with its record so far.
type strategy struct {
	try func(*strategy) (objective float64)
	// plan is the best schedule found for an ADMM strategy, and typical what
	// that schedule is thought to reach.
	plan    schedule
	typical float64
	// owed is the work done, discounted by credit, which grows with each new best.
	owed, credit float64
}

// Begin finds one good answer quickly.
func (s *Search) Begin() {
	if s.K <= smallCardinality || s.HasMinimumBuy() {
		s.chooseIncumbent()
		s.startTabu("swap")
		s.walk(min(s.patience(), 10))
		return
	}
	quick := strategy{plan: coldPlan, typical: math.Inf(1)}
	quick.plan.steps = 200
	s.coldADMM(&quick)
}

// Run searches until its task is stopped. Each strategy gets work in proportion to
// its recent successes.
func (s *Search) Run() {
	strategies := []*strategy{
		{try: s.coldADMM, plan: coldPlan},
		{try: s.perturbAndWalk},
		{try: s.warmADMM, plan: warmPlan},
	}
	if s.HasSideConstraints() {
		// The tableau does not know them, so most of its finds would be refused.
		strategies = []*strategy{{try: s.searchNeighbourhood}, strategies[0]}
	}
	for _, t := range strategies {
		t.typical, t.credit = math.Inf(1), 1
	}
	for idle := 0; ; idle++ {
		if idle == staleTries {
			s.OfferBestSwaps()
		}
		next := strategies[0]
		for _, t := range strategies {
			if t.owed < next.owed {
				next = t
			}
		}
		start, before := s.meter.Spent(), s.pool.Objective
		next.try(next)
		if s.pool.Objective < before {
			for _, t := range strategies {
				t.credit = 1 + creditKept*(t.credit-1)
			}
			next.credit, idle = next.credit+1, 0
		}
		// Even a try that could do nothing must let the task pause.
		s.meter.Spend(100 * pace.Scalar)
		next.owed += float64(s.meter.Spent()-start) / next.credit
	}
}

// patience is how many idle moves a walk may make: fewer where moves are dear.
func (s *Search) patience() int {
	return min(max(idleScans/(s.Size()*max(1, len(s.items))), 6), 100)
}

// walk runs the tabu search, offers its best point and returns that objective.
func (s *Search) walk(patience int) float64 {
	s.tabu.walk(patience)
	s.chooseSlots(s.tabu.best)
	if s.tabu.bestObjective > s.pool.Objective+refitMargin*math.Abs(s.pool.Objective) {
		return s.tabu.bestObjective
	}
	return s.fit("swap")
}

func (s *Search) coldADMM(t *strategy) float64 { return s.runADMM(t, false) }

func (s *Search) warmADMM(t *strategy) float64 { return s.runADMM(t, true) }

// runADMM runs a variation of the strategy's schedule, and adopts it if it does
// better than is typical. No one schedule suits all data.
func (s *Search) runADMM(t *strategy, fromBest bool) float64 {
	if s.admm == nil {
		s.admm = newADMM(s.scaled, s.meter)
	}
	plan := t.plan
	if !math.IsInf(t.typical, 1) {
		plan = plan.varied(s.stream)
	}
	s.chooseIncumbent()
	binding := s.binding()
	if !fromBest {
		s.items = s.items[:0]
	}
	before := s.pool.Objective
	s.choose(s.admm.run(plan, s.items, s.weights, binding, s.stream))
	s.startTabu("annealing")
	objective := s.walk(s.patience())
	switch {
	case fromBest && math.Abs(objective-before) <= sameObjective*math.Abs(before):
		t.plan.first /= warmPenaltyStep
	case objective < t.typical:
		t.plan, t.typical = plan, objective
	case !math.IsInf(objective, 1):
		t.typical += (objective - t.typical) / 4
	}
	return objective
}

// perturbAndWalk leaves the best answer by a few random swaps, and walks on from there.
func (s *Search) perturbAndWalk(*strategy) float64 {
	s.chooseIncumbent()
	s.startTabu("swap")
	s.tabu.perturb(1 + s.stream.Intn(min(2+len(s.items)/2, 10)))
	return s.walk(2 * s.patience())
}

// varied multiplies each parameter by a random factor, within its range.
func (plan schedule) varied(stream *random.Stream) schedule {
	vary := func(v float64, by variation) float64 {
		return min(max(v*math.Pow(by.spread, 2*stream.Float64()-1), by.low), by.high)
	}
	plan.first, plan.last = vary(plan.first, firstVariation), vary(plan.last, lastVariation)
	plan.smooth = vary(plan.smooth, variation{lastVariation.spread, plan.last, mostSmoothRatio * plan.last})
	plan.damping, plan.blur = vary(plan.damping, dampingVariation), vary(plan.blur, blurVariation)
	return plan
}

// variation is the most factor by which a parameter changes at a time, and its range.
type variation struct{ spread, low, high float64 }
