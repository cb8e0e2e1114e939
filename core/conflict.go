package core

import (
	"fmt"
	"math"
	"slices"
)

// plainConflicts explains the kinds of infeasibility that a sum can show.
func (r *run) plainConflicts() (sentences []string) {
	m := r.model
	held := 0
	for j, isHeld := range m.Hold {
		if !isHeld {
			continue
		}
		if held++; m.MinBuy[j] > 0 && !m.Usable(j) {
			sentences = append(sentences, fmt.Sprintf("hold: %q must be held, but its min_buy of %g is outside its bounds.", r.problem.name(j), m.MinBuy[j]))
		}
	}
	if held > m.K {
		return append(sentences, fmt.Sprintf("hold: %d items must be held, but k is %d.", held, m.K))
	}
	if r.problem.Budget == nil {
		return sentences
	}
	budget, side, limits := *r.problem.Budget, "upper", m.Upper
	if budget < 0 {
		side, limits = "lower", m.Lower
	}
	reach, largest, count := widestSum(limits, m.Hold, m.K-held)
	if reach < math.Abs(budget)*(1-1e-12) {
		sentences = append(sentences, fmt.Sprintf("%s: %d holdings of at most %.6g%% reach %.6g%%, but the budget is %.6g%%. Raise k or widen %s.",
			side, count, 100*largest, 100*reach, 100*math.Abs(budget), side))
	}
	return sentences
}

// widestSum adds the sizes of the held items' limits and of the largest others
// that have a place.
func widestSum(limits []float64, hold []bool, places int) (sum, largest float64, count int) {
	var chosen, others []float64
	for j, limit := range limits {
		if hold[j] {
			chosen = append(chosen, math.Abs(limit))
		} else {
			others = append(others, math.Abs(limit))
		}
	}
	slices.Sort(others)
	chosen = append(chosen, others[max(0, len(others)-places):]...)
	for _, size := range chosen {
		sum, largest = sum+size, max(largest, size)
	}
	return sum, largest, len(chosen)
}
