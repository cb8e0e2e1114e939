package core

import (
	"fmt"
	"math"
	"slices"
)

// sumRounding is the share by which a sum of limits must miss its target.
const sumRounding = 1e-12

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
		held++
		if m.MinBuy[j] > 0 && !m.Usable(j) {
			c.add([]string{"hold", "min_buy", "lower", "upper"}, "hold: %q must be held, but its min_buy of %g is outside its bounds.", r.problem.name(j), m.MinBuy[j])
		}
	}
	if held > m.K {
		c.add([]string{"hold", "k"}, "hold: %d items must be held, but k is %d.", held, m.K)
		return c
	}
	r.addCountConflict(&c)
	if r.problem.Budget == nil || c.names != nil {
		return c
	}
	budget, side, limits := *r.problem.Budget, "upper", m.Upper
	if budget < 0 {
		side, limits = "lower", m.Lower
	}
	reach, largest, count := widestSum(limits, m.Hold, m.K-held)
	// Where items have no room at all, other limits are to blame, and diagnose names them.
	if reach < math.Abs(budget)*(1-sumRounding) && !slices.Contains(limits, 0) && (held == 0 || slices.Min(limits) == slices.Max(limits)) {
		c.add([]string{"k", side, "budget"}, "%s: %d holdings of at most %.6g%% reach %.6g%%, but the budget is %.6g%%. Raise k or widen %s.",
			side, count, 100*largest, 100*reach, 100*math.Abs(budget), side)
	}
	return c
}

// addCountConflict finds a row that no number of long holdings can meet: n of them
// fall short at their caps, and n + 1 overshoot at their minimum buys.
func (r *run) addCountConflict(c *conflict) {
	if !r.model.HasMinimumBuy() {
		return
	}
	p, n := r.problem, r.model.Size()
	lower, upper := perItem(p.Lower, n, math.Inf(-1)), perItem(p.Upper, n, math.Inf(1))
	for _, row := range r.model.Rows {
		least, most, ok := contributions(row.Weights, lower, upper, r.model.MinBuy)
		if !ok || row.Min <= 0 {
			continue
		}
		count, need, reach := 0, 0.0, 0.0
		for count < len(least) && need+least[count] <= row.Max*(1+sumRounding) {
			count, need, reach = count+1, need+least[count], reach+most[count]
		}
		if count == len(least) || reach >= row.Min*(1-sumRounding) {
			continue
		}
		target := "the budget is " + p.amount(row.Min)
		if row.Name != "budget" {
			target = "the limit is " + p.rowWords(row.Name, &Constraint{Min: &row.Min, Max: &row.Max})
		}
		c.add([]string{"min_buy", "upper", "lower", row.Name}, "min_buy: no number of holdings fits. At their greatest weights %d reach %s, "+
			"and at their minimums %d need %s, but %s. Lower the minimum or raise the cap.", count, p.amount(reach), count+1, p.amount(need+least[count]), target)
		return
	}
}

// contributions lists the least that each held item adds to a row, rising, and the
// most, falling. It reports false if an item can take away from the row.
func contributions(weights, lower, upper, minBuy []float64) (least, most []float64, ok bool) {
	for j, a := range weights {
		switch {
		case a == 0:
		case a < 0 || lower[j] < 0 && -lower[j] >= minBuy[j]:
			return nil, nil, false
		case upper[j] >= minBuy[j]:
			least, most = append(least, a*minBuy[j]), append(most, a*upper[j])
		}
	}
	slices.Sort(least)
	slices.Sort(most)
	slices.Reverse(most)
	return least, most, true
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
