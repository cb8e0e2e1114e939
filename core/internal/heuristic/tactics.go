package heuristic

import (
	"math"

	"dashqp/core/internal/pace"
)

// tactic is one way to come by a new selection, with its record so far.
type tactic struct {
	try func(*tactic) (objective float64)
	// plan is the best schedule found for an annealing tactic, and typical what
	// that schedule is thought to reach.
	plan    schedule
	typical float64
	// owed is the work done, discounted by credit, which grows with each new best.
	owed, credit float64
}

// The search for good schedules starts from these.
var (
	freshPlan  = schedule{steps: 500, first: 0.02, last: 1.2, smooth: 3, damping: 0.05, blur: 1}
	reheatPlan = schedule{steps: 300, first: 0.1, last: 1.2, smooth: 3, damping: 0.05, blur: 0.5}
)

const (
	// fewPlaces is the largest k that a walk fills sooner than annealing does.
	fewPlaces = 40
	// creditKept is the share of its credit that a tactic keeps at each new best.
	creditKept = 0.7
	// staleTries is how long an answer must stand before it gets its runners-up.
	staleTries = 10
	// idleScans is about how many swaps a walk may estimate without progress.
	idleScans = 5_000_000
)

// Begin finds one good answer quickly.
func (s *Search) Begin() {
	if s.K <= fewPlaces || s.HasMinimumBuy() {
		s.chooseIncumbent()
		s.settle("swap")
		s.walk(min(s.patience(), 10))
		return
	}
	quick := tactic{plan: freshPlan, typical: math.Inf(1)}
	quick.plan.steps = 200
	s.annealAfresh(&quick)
}

// Run searches until its task is stopped. Each tactic gets work in proportion to
// its recent successes.
func (s *Search) Run() {
	tactics := []*tactic{
		{try: s.annealAfresh, plan: freshPlan},
		{try: s.kickAndWalk},
		{try: s.reheat, plan: reheatPlan},
	}
	for _, t := range tactics {
		t.typical, t.credit = math.Inf(1), 1
	}
	for idle := 0; ; idle++ {
		if idle == staleTries {
			s.OfferBestSwaps()
		}
		next := tactics[0]
		for _, t := range tactics {
			if t.owed < next.owed {
				next = t
			}
		}
		start, before := s.meter.Spent(), s.pool.Objective
		next.try(next)
		if s.pool.Objective < before {
			for _, t := range tactics {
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
	s.walker.walk(patience)
	s.chooseSlots(s.walker.best)
	if s.walker.bestObjective > s.pool.Objective+1e-3*math.Abs(s.pool.Objective) {
		return s.walker.bestObjective
	}
	return s.fit("swap")
}

func (s *Search) annealAfresh(t *tactic) float64 { return s.anneal(t, false) }

func (s *Search) reheat(t *tactic) float64 { return s.anneal(t, true) }

// anneal runs a variation of the tactic's schedule, and adopts it if it does
// better than is typical. No one schedule suits all data.
func (s *Search) anneal(t *tactic, fromBest bool) float64 {
	if s.annealer == nil {
		s.annealer = newAnnealer(s.scaled, s.meter)
	}
	plan := t.plan
	if !math.IsInf(t.typical, 1) {
		vary := func(v, spread, low, high float64) float64 {
			return min(max(v*math.Pow(spread, 2*s.stream.Float64()-1), low), high)
		}
		plan.first, plan.last = vary(plan.first, 2.5, 1e-4, 0.5), vary(plan.last, 1.5, 0.02, 3)
		plan.smooth = vary(plan.smooth, 1.5, plan.last, 10*plan.last)
		plan.damping, plan.blur = vary(plan.damping, 1.5, 0.02, 0.2), vary(plan.blur, 1.5, 0.1, 1.5)
	}
	s.chooseIncumbent()
	binding := s.binding()
	if !fromBest {
		s.items = s.items[:0]
	}
	before := s.pool.Objective
	s.choose(s.annealer.run(plan, s.items, s.weights, binding, s.stream))
	s.settle("annealing")
	objective := s.walk(s.patience())
	switch {
	case fromBest && math.Abs(objective-before) <= 1e-6*math.Abs(before):
		// Too little heat to get away.
		t.plan.first /= 1.3
	case objective < t.typical:
		t.plan, t.typical = plan, objective
	case !math.IsInf(objective, 1):
		t.typical += (objective - t.typical) / 4
	}
	return objective
}

// kickAndWalk leaves the best answer by a few random swaps, and walks on from there.
func (s *Search) kickAndWalk(*tactic) float64 {
	s.chooseIncumbent()
	s.settle("swap")
	s.walker.kick(1 + s.stream.Intn(min(2+len(s.items)/2, 10)))
	return s.walk(2 * s.patience())
}
