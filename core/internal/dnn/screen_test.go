package dnn

import (
	"math"
	"slices"
	"testing"

	"dashqp/core/internal/pace"
	"dashqp/core/internal/testkit"
)

// The first core has one item for each place, since the usual one would take in all of a small problem.
func TestScreeningBoundsEverySelectionOutsideItsCore(t *testing.T) {
	screened := 0
	for seed := range 60 {
		rng := testkit.Rand(seed)
		c := testkit.Floor(rng, 12, 3, 30)
		switch seed % 4 {
		case 1:
			c.Rows = c.Rows[:1]
		case 2:
			c.Hold[0] = true
		case 3:
			c.MinBuy = testkit.Same(12, 0.1)
		}
		truth, m := c.Truth(), c.Model()
		optimum := truth.Least(0, 0)
		for _, above := range []float64{1e-6, 0.03, 0.08, 0.15} {
			r := New(m, &pace.Meter{})
			r.corePerPlace = 1
			r.Solve(rootOf(m), optimum*(1+above), 0.1)
			r.OnBound = func(float64) { t.Errorf("seed %d: a bound for some selections was given out as one for all", seed) }
			core, bound := r.Screen()
			if core == nil {
				continue
			}
			least := math.Inf(1)
			for j := range m.Size() {
				if !slices.Contains(core, j) {
					least = min(least, truth.Least(1<<j, 0))
				}
			}
			if bound > least+truth.Rounding || bound < optimum*(1+above) || c.Hold[0] && core[0] != 0 {
				t.Errorf("seed %d: %v outside %v, where the least is %v and the optimum %v", seed, bound, core, least, optimum)
			}
			screened++
		}
	}
	if screened < 50 {
		t.Errorf("only %d cases were screened", screened)
	}
}
