package core

import (
	"fmt"
	"math"
	"slices"
)

// conflict names limits that cannot all be met, and explains why.
type conflict struct{ names, sentences []string }

func (c *conflict) add(names []string, sentence string, args ...any) {
	for _, name := range names {
		if !slices.Contains(c.names, name) {
			c.names = append(c.names, name)
		}
	}
	c.sentences = append(c.sentences, fmt.Sprintf(sentence, args...))
}

// plainConflict finds the kinds of infeasibility that a sum can show.
func (r *run) plainConflict() (c conflict) {
	m := r.model
	held := 0
	for j, isHeld := range m.Hold {
		if !isHeld {
			continue
		}
		if held++; m.MinBuy[j] > 0 && !m.Usable(j) {
			c.add([]string{"hold", "min_buy", "lower", "upper"}, "hold: %q must be held, but its min_buy of %g is outside its bounds.", r.problem.name(j), m.MinBuy[j])
		}
	}
	if held > m.K {
		c.add([]string{"hold", "k"}, "hold: %d items must be held, but k is %d.", held, m.K)
		return c
	}
	if r.problem.Budget == nil {
		return c
	}
	budget, side, limits := *r.problem.Budget, "upper", m.Upper
	if budget < 0 {
		side, limits = "lower", m.Lower
	}
	reach, largest, count := widestSum(limits, m.Hold, m.K-held)
	// Where items have no room at all, other limits are to blame, and diagnose names them.
	if reach < math.Abs(budget)*(1-1e-12) && !slices.Contains(limits, 0) && (held == 0 || slices.Min(limits) == slices.Max(limits)) {
		c.add([]string{"k", side, "budget"}, "%s: %d holdings of at most %.6g%% reach %.6g%%, but the budget is %.6g%%. Raise k or widen %s.",
			side, count, 100*largest, 100*reach, 100*math.Abs(budget), side)
	}
	return c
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
