package heuristic

import (
	"math"
	"slices"

	"dashqp/core/internal/pace"
)

// strategy is one way to come by a new selection, with its record so far.
type strategy struct {
	try func()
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
	s.coldAMP()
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
	} else if s.HasMinimumBuy() {
		// Making room for one more minimum buy takes several swaps at once.
		strategies = append(strategies, &strategy{try: s.searchNeighbourhood, share: minimumBuyShare, owed: -1})
	}
	for _, t := range strategies {
		t.credit = 1
	}
	// A tabu move costs k·p, so with many items its first turn can wait.
	if s.K > smallCardinality && !s.HasSideConstraints() {
		strategies[1].owed = float64(tabuDelay * s.K * s.Size())
	}
	// idle counts the tries since the last that improved the incumbent.
	for idle := 0; ; idle++ {
		if idle == staleTries {
			s.OfferBestSwaps()
		}
		s.admitIncumbent()
		next := strategies[0]
		for _, t := range strategies {
			if t.owed < next.owed {
				next = t
			}
		}
		start, before := s.meter.Spent(), s.pool.Objective
		next.try()
		if s.pool.Objective < before {
			for _, t := range strategies {
				t.credit = 1 + creditKept*(t.credit-1)
			}
			next.credit, idle = next.credit+1, 0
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

// walk runs the tabu search, and offers its best point.
func (s *Search) walk(patience int) {
	s.tabu.walk(patience)
	s.chooseSlots(s.tabu.best)
	objective := s.tabu.bestObjective
	if s.isWithin(objective, refitMargin) {
		objective = s.fit("swap")
	}
	s.elite.offer(objective, s.items, s.weights)
}

// isWithin reports whether an objective is at most the given share above the incumbent's.
func (s *Search) isWithin(objective, share float64) bool {
	return !(objective > s.pool.Objective+share*math.Abs(s.pool.Objective))
}

// perturbAndWalk leaves a good answer by a few random swaps, and walks on from there.
// The first walk from a new best needs none.
func (s *Search) perturbAndWalk() {
	s.choose(s.elite.next(s.Size()))
	s.startTabu("swap")
	if s.walkedBest == s.pool.Objective {
		s.tabu.perturb(1 + s.stream.Intn(min(2+len(s.items)/2, mostPerturbation)))
	}
	s.walk(2 * s.patience())
	s.walkedBest = s.pool.Objective
}

// admitIncumbent gives the elite an answer that the tree or another thread has found.
func (s *Search) admitIncumbent() {
	if s.pool.Found() && (len(s.elite) == 0 || !s.isWithin(s.elite[0].objective, sameObjective)) {
		s.chooseIncumbent()
		s.elite.offer(s.pool.Objective, s.items, s.weights)
	}
}
