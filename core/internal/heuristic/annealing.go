package heuristic

import (
	"cmp"
	"math"

	"dashqp/core/internal/linalg"
)

// coldAMP passes messages from no answer. Neither preset suits all data and single runs
// vary much, so now and then the two are compared on short runs, until one is clearly ahead.
func (s *Search) coldAMP() {
	steps := s.nextSteps()
	if s.ampTries < s.nextComparison || max(s.lead, -s.lead) >= decisiveLead {
		s.anneal(s.bestPreset(), steps*math.Pow(stepsSpread, s.stream.Float64()), nil)
		return
	}
	s.nextComparison = s.ampTries + triesPerComparison
	first := s.anneal(presets[0], firstSteps, nil)
	s.lead += cmp.Compare(s.anneal(presets[1], firstSteps, nil), first)
}

func (s *Search) bestPreset() schedule {
	if s.lead < 0 {
		return presets[1]
	}
	return presets[0]
}

// warmAMP starts part-way along the schedule from a good answer, or from its crossover
// with another: the mean of their weights.
func (s *Search) warmAMP() {
	from := s.elite.next(s.Size())
	if len(s.elite) > 1 && s.stream.Float64() < crossoverShare {
		linalg.Axpy(1, s.elite.mate(s.Size(), s.stream), from)
		linalg.Scale(0.5, from)
	}
	plan := s.bestPreset()
	plan.start = earliestWarmStart + (latestWarmStart-earliestWarmStart)*s.stream.Float64()
	s.anneal(plan, s.nextSteps()*(1-plan.start), from)
}

// nextSteps counts a try, and gives the length of its whole schedule. With many items long
// runs do better for their work, but the first are short, so that a good answer comes soon.
func (s *Search) nextSteps() float64 {
	k := float64(s.K)
	steps := min(max(stepsPerSquaredItem*k*k, firstSteps), firstSteps*math.Pow(stepsGrowth, float64(s.ampTries)))
	s.ampTries++
	return steps
}

// anneal runs a schedule from the given weights, or from none, and returns the objective
// of what it chooses. A good selection that is new then gets a short tabu search.
func (s *Search) anneal(plan schedule, steps float64, from []float64) float64 {
	if s.amp == nil {
		s.amp = newAMP(s.scaled, s.meter)
	}
	plan.noise = min(mostNoise, noiseTimesK/float64(s.K))
	s.chooseIncumbent()
	weights, occupancy := s.amp.run(plan, int(steps), from, s.binding(), s.multipliers, s.stream)
	s.chooseBy(weights, func(j int) float64 { return occupancy[j] - leastOccupancy })
	objective := s.fit("annealing")
	isKnown := s.elite.offer(objective, s.items, s.weights)
	isGood := s.isWithin(objective, walkMargin/math.Sqrt(float64(s.K)))
	if isGood && !isKnown && (s.K <= smallCardinality || s.ampTries > unpolishedTries) {
		s.startTabu("annealing")
		s.walk(min(1+s.K/itemsPerPolishMove, mostPolishPatience))
	}
	return objective
}
