package heuristic

import (
	"cmp"
	"math"
	"slices"
)

// eliteAnswer is one of the best few selections that a search has met.
type eliteAnswer struct {
	objective float64
	items     []int
	weights   []float64
}

// remember offers the selection in hand to the elite. Of two that share most of their
// items only the better stays, so that the elite spans several basins.
func (s *Search) remember(objective float64) {
	if math.IsInf(objective, 0) {
		return
	}
	isAlike := func(e eliteAnswer) bool {
		shared := 0
		for _, j := range s.items {
			if _, found := slices.BinarySearch(e.items, j); found {
				shared++
			}
		}
		return float64(shared) >= sameBasin*float64(len(s.items))
	}
	if slices.ContainsFunc(s.elite, func(e eliteAnswer) bool { return e.objective <= objective && isAlike(e) }) {
		return
	}
	if len(s.elite) == 0 || objective < s.elite[0].objective-sameObjective*math.Abs(objective) {
		s.eliteIdle = 0
	}
	order := upTo(len(s.items))
	slices.SortFunc(order, func(a, b int) int { return s.items[a] - s.items[b] })
	kept := eliteAnswer{objective: objective}
	for _, i := range order {
		kept.items, kept.weights = append(kept.items, s.items[i]), append(kept.weights, s.weights[i])
	}
	s.elite = append(slices.DeleteFunc(s.elite, isAlike), kept)
	slices.SortStableFunc(s.elite, func(a, b eliteAnswer) int { return cmp.Compare(a.objective, b.objective) })
	s.elite = s.elite[:min(len(s.elite), eliteSize)]
}

// parent gives the weights to search from: the incumbent's while it is fresh, and
// then those of any of the elite.
func (s *Search) parent() []float64 {
	switch {
	case s.idle < staleTries:
		return s.incumbentWeights()
	case len(s.elite) == 0:
		return make([]float64, s.Size())
	}
	return s.anyElite()
}

func (s *Search) anyElite() []float64 {
	e, weights := s.elite[s.stream.Intn(len(s.elite))], make([]float64, s.Size())
	for i, j := range e.items {
		weights[j] = e.weights[i]
	}
	return weights
}

// restartIfConverged forgets an elite whose best has long stood, so that the next
// one can settle in other basins.
func (s *Search) restartIfConverged() {
	s.eliteIdle++
	if s.eliteIdle > restartTries {
		s.elite, s.eliteIdle = nil, 0
	}
}
