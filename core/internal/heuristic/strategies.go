package heuristic

import (
	"math"
	"slices"

	"dashqp/core/internal/linalg"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/random"
)

// strategy is one way to come by a new selection, with its record so far.
type strategy struct {
	try func(*strategy) (objective float64)
	// plan is the best schedule found for a message-passing strategy, and typical what
	// that schedule is thought to reach. runs counts its runs.
	plan    schedule
	typical float64
	runs    int
	// owed is the work done, over share and over credit, which grows with each new best.
	owed, share, credit float64
}

// Begin finds one good answer quickly.
func (s *Search) Begin() {
	if s.K <= smallCardinality || s.HasMinimumBuy() {
		s.chooseIncumbent()
		s.startTabu("swap")
		s.walk(min(s.patience(), firstPatience))
		return
	}
	s.bestPreset()
}

// bestPreset is the schedule that does best in a short run, which is made once.
func (s *Search) bestPreset() schedule {
	if s.preset != nil {
		return *s.preset
	}
	best, least := &presets[0], math.Inf(1)
	for i := range presets {
		objective := s.passMessages(presets[i], firstSteps, nil)
		if objective < least {
			best, least = &presets[i], objective
		}
	}
	s.preset = best
	return *best
}

// Run searches until its task is stopped. Each strategy gets work in proportion to
// its recent successes.
func (s *Search) Run() {
	strategies := []*strategy{
		{try: s.coldAMP, share: 1},
		{try: s.perturbAndWalk, share: s.tabuShare()},
		{try: s.warmAMP, share: warmShare},
	}
	if s.HasSideConstraints() {
		// The tableau does not know them, so most of its finds would be refused.
		strategies = []*strategy{{try: s.searchNeighbourhood, share: 1}, strategies[0]}
	}
	for _, t := range strategies {
		t.typical, t.credit = math.Inf(1), 1
	}
	// A tabu move costs k·p, so with many items its first turn can wait.
	if s.K > smallCardinality && !s.HasSideConstraints() {
		strategies[1].owed = float64(tabuDelay * s.K * s.Size())
	}
	for ; ; s.idle++ {
		if s.idle == staleTries {
			s.OfferBestSwaps()
		}
		s.restartIfConverged()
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
			next.credit, s.idle = next.credit+1, 0
		}
		// Even a try that could do nothing must let the task pause.
		s.meter.Spend(100 * pace.Scalar)
		next.owed += float64(s.meter.Spent()-start) / (next.share * next.credit)
	}
}

// tabuShare is lower where weights may have either sign: they then hedge each other,
// and message passing does better than single swaps.
func (s *Search) tabuShare() float64 {
	if slices.Min(s.Lower) < 0 {
		return hedgedTabuShare
	}
	return 1
}

// patience is how many idle moves a walk may make: fewer where moves are dear.
func (s *Search) patience() int {
	return min(max(idleScans/(s.Size()*max(1, len(s.items))), leastPatience), mostPatience)
}

// walk runs the tabu search, offers its best point and returns that objective.
func (s *Search) walk(patience int) float64 {
	s.tabu.walk(patience)
	s.chooseSlots(s.tabu.best)
	objective := s.tabu.bestObjective
	if s.isWithin(objective, refitMargin) {
		objective = s.fit("swap")
	}
	s.remember(objective)
	return objective
}

// isWithin reports whether an objective is at most the given share above the incumbent's.
func (s *Search) isWithin(objective, share float64) bool {
	return !(objective > s.pool.Objective+share*math.Abs(s.pool.Objective))
}

// passMessages runs a schedule from the given weights, or from none, and fits what it chooses.
func (s *Search) passMessages(plan schedule, steps int, from []float64) float64 {
	if s.amp == nil {
		s.amp = newAMP(s.scaled, s.meter)
	}
	s.chooseIncumbent()
	weights, occupancy := s.amp.run(plan, steps, from, s.binding(), s.stream)
	s.chooseBy(weights, func(j int) float64 { return occupancy[j] - leastOccupancy })
	objective := s.fit("annealing")
	s.remember(objective)
	return objective
}

// steps is the length of a strategy's next run. Long runs do better for their work, but
// the first are short, so that a good answer comes soon.
func (s *Search) steps(t *strategy) float64 {
	return min(float64(max(stepsPerItem*s.K, leastSteps)), firstSteps*math.Pow(stepsGrowth, float64(t.runs)))
}

func (s *Search) coldAMP(t *strategy) float64 {
	return s.adapt(t, int(s.steps(t)*math.Pow(stepsSpread, s.stream.Float64())), nil)
}

// warmAMP starts from a good answer, or from its crossover with another: the mean of their weights.
func (s *Search) warmAMP(t *strategy) float64 {
	from := s.parent()
	if len(s.elite) > 1 && s.stream.Float64() < crossoverShare {
		linalg.Axpy(1, s.anyElite(), from)
		linalg.Scale(0.5, from)
	}
	return s.adapt(t, int(warmStepsShare*s.steps(t)), from)
}

// adapt runs a variation of the strategy's schedule, and adopts it if it does better
// than is typical. No one schedule suits all data.
func (s *Search) adapt(t *strategy, steps int, from []float64) float64 {
	if t.runs == 0 {
		t.plan = s.bestPreset()
		if from != nil {
			t.plan.start = warmStart
		}
	}
	plan, before := t.plan, s.pool.Objective
	if t.runs > 0 {
		plan = plan.varied(s.stream)
	}
	// The longer nothing improves, the further a run may stray from the usual ones.
	spread := min(1+float64(s.idle)/idlePerNoise, mostNoiseSpread)
	plan.noise = leastNoise * math.Pow(spread, s.stream.Float64())
	t.runs++
	objective := s.passMessages(plan, steps, from)
	isBack := from != nil && math.Abs(objective-before) <= sameObjective*math.Abs(before)
	switch {
	case isBack:
		t.plan.start *= earlierStart
	case objective < t.typical:
		t.plan, t.typical = plan, objective
	case !math.IsInf(objective, 1):
		t.typical += (objective - t.typical) / typicalMemory
	}
	if isBack || !s.isWithin(objective, walkMargin/math.Sqrt(float64(s.K))) {
		return objective
	}
	if s.K <= smallCardinality || t.runs > unpolishedRuns {
		s.startTabu("annealing")
		objective = s.walk(polishPatience)
	}
	return objective
}

// perturbAndWalk leaves a good answer by a few random swaps, and walks on from there.
func (s *Search) perturbAndWalk(t *strategy) float64 {
	s.choose(s.parent())
	s.startTabu("swap")
	if t.typical == s.pool.Objective {
		s.tabu.perturb(1 + s.stream.Intn(min(2+len(s.items)/2, mostPerturbation)))
	}
	objective := s.walk(2 * s.patience())
	t.typical = s.pool.Objective
	return objective
}

// varied multiplies each parameter by a random factor, within its range.
func (plan schedule) varied(stream *random.Stream) schedule {
	vary := func(v *float64, by variation) {
		*v = min(max(*v*math.Pow(by.spread, 2*stream.Float64()-1), by.low), by.high)
	}
	vary(&plan.start, startVariation)
	vary(&plan.curvature[0], firstCurvatureVariation)
	vary(&plan.curvature[1], lastCurvatureVariation)
	vary(&plan.temperature[0], temperatureVariation)
	vary(&plan.temperature[1], temperatureVariation)
	vary(&plan.memory, memoryVariation)
	vary(&plan.damping, dampingVariation)
	return plan
}

// variation is the most factor by which a parameter changes at a time, and its range.
type variation struct{ spread, low, high float64 }
