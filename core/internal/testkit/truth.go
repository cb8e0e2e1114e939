package testkit

import (
	"math"
	"math/bits"
	"slices"
	"testing"

	"dashqp/core/internal/model"
)

// Truth is a case with its enumeration, to judge the parts of a search by.
type Truth struct {
	*Case
	// values holds BySupport for each set of items that must meet their minimum buys.
	values map[uint]map[uint]float64
	// Rounding is how far two ways to compute one objective may differ.
	Rounding float64
}

// Truth enumerates the case.
func (c *Case) Truth() *Truth {
	t := &Truth{Case: c, values: map[uint]map[uint]float64{}}
	for j, row := range c.Sigma() {
		t.Rounding = max(t.Rounding, 1e-9*row[j], 1e-9*math.Abs(c.Mu[j]))
	}
	if least := t.Least(0, 0); !math.IsInf(least, 0) {
		t.Rounding += 1e-9 * math.Abs(least)
	}
	return t
}

// Least is the optimum where the items of the bit mask in count towards k, and those
// of out have no weight. It is +Inf if that is infeasible.
func (t *Truth) Least(in, out uint) float64 {
	bought, holding := uint(0), *t.Case
	holding.Hold = slices.Clone(t.Hold)
	for j, held := range t.Hold {
		if held {
			in |= 1 << j
		} else if t.MinBuy[j] > 0 && in&(1<<j) != 0 {
			bought, holding.Hold[j] = bought|1<<j, true
		}
	}
	if t.values[bought] == nil {
		t.values[bought] = holding.BySupport()
	}
	least := math.Inf(1)
	for support, value := range t.values[bought] {
		if support&out == 0 && bits.OnesCount(support|in) <= t.K {
			least = min(least, value)
		}
	}
	return least
}

// EveryKind runs check on the first seeds of each kind, or on a quarter of them
// under -short. The models are dense and in factor form by turns.
func EveryKind(t *testing.T, seeds int, check func(seed int, c *Case, m *model.Model) error) {
	t.Helper()
	if testing.Short() {
		seeds /= 4
	}
	for _, kind := range slices.Concat(Kinds, LimitKinds) {
		for seed := range seeds {
			c := kind.Make(seed)
			m := c.Model()
			if seed%2 == 1 {
				m = c.FactorModel()
			}
			if holdsTheUnusable(m) {
				continue
			}
			if err := check(seed, c, m); err != nil {
				t.Fatalf("%s, seed %d: %v", kind.Name, seed, err)
			}
		}
	}
}

// holdsTheUnusable reports a conflict that core names before any search starts.
func holdsTheUnusable(m *model.Model) bool {
	return slices.ContainsFunc(m.Candidates(), func(j int) bool { return m.MinBuy[j] > 0 && !m.Usable(j) })
}
