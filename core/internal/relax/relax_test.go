package relax

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"dashqp/core/internal/incumbent"
	"dashqp/core/internal/linalg"
	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/testkit"
)

func load(m *model.Model, split []float64) *Relaxation {
	r := New(&pace.Meter{})
	r.Load(m, split)
	return r
}

// decide settles the given share of the items at random, with a side for each
// minimum buy if that is all of them. It returns the problem that is left.
func decide(r *Relaxation, c *testkit.Case, share float64, rng *rand.Rand) *testkit.Truth {
	left := *c
	left.Lower, left.Upper, left.Hold = slices.Clone(c.Lower), slices.Clone(c.Upper), slices.Clone(c.Hold)
	for _, j := range rng.Perm(len(c.Mu)) {
		if r.State[j] == Free && rng.Float64() < share {
			if r.Remaining > 0 && rng.IntN(3) > 0 {
				r.Set(j, In)
			} else {
				r.Set(j, Out)
			}
		}
		if r.State[j] == In && c.MinBuy[j] > 0 && rng.Float64() < share {
			r.Set(j, Long+State(rng.IntN(2)))
		}
		left.Hold[j] = r.State[j].Selected()
		if r.State[j] == Out || r.State[j] == Long {
			left.Lower[j] = 0
		}
		if r.State[j] == Out || r.State[j] == Short {
			left.Upper[j] = 0
		}
	}
	return left.Truth()
}

func checkCertificate(r *Relaxation, truth *testkit.Truth) error {
	if optimum := truth.Least(0, 0); !(r.Bound <= optimum+truth.Rounding) {
		return fmt.Errorf("the bound %v is above the optimum %v", r.Bound, optimum)
	}
	for j, state := range r.State {
		if state != Free {
			continue
		}
		in, out := r.BoundIf(j)
		wantIn, wantOut := truth.Least(1<<j, 0), truth.Least(0, 1<<j)
		if !(in <= wantIn+truth.Rounding && out <= wantOut+truth.Rounding) {
			return fmt.Errorf("item %d is bounded by %v in and %v out, above %v or %v", j, in, out, wantIn, wantOut)
		}
	}
	return nil
}

func TestEveryCertificateOnTheWayIsTrue(t *testing.T) {
	testkit.EveryKind(t, 24, func(seed int, c *testkit.Case, m *model.Model) (err error) {
		rng := testkit.Rand(seed)
		r := load(m, [][]float64{nil, c.Specific, c.Specific}[seed%3])
		truth := decide(r, c, 0.3, rng)
		optimum := truth.Least(0, 0)
		r.OnBound = func(float64) {
			if err == nil {
				err = checkCertificate(r, truth)
			}
		}
		for _, cutoff := range []float64{min(optimum, 1e30) - m.Unit[0], optimum, optimum + m.Unit[0], math.Inf(1)} {
			r.SetLambda(m.Unit[0] * rng.ExpFloat64())
			if bound := r.Solve(cutoff, 0.001); !(bound <= optimum+truth.Rounding) {
				return fmt.Errorf("aiming at %v gave the bound %v, above the optimum %v", cutoff, bound, optimum)
			}
		}
		return err
	})
}

func TestTheBoundIsExactOnceAllIsDecided(t *testing.T) {
	testkit.EveryKind(t, 24, func(seed int, c *testkit.Case, m *model.Model) error {
		r := load(m, [][]float64{nil, c.Specific, c.Specific}[seed%3])
		truth := decide(r, c, 1, testkit.Rand(seed))
		got, want := r.Solve(math.Inf(1), 0), truth.Least(0, 0)
		if got != want && !(math.Abs(got-want) <= 1000*truth.Rounding) {
			return fmt.Errorf("the bound is %v, want %v", got, want)
		}
		return nil
	})
}

// With no rows and a diagonal Σ the items are independent, and the perspective
// relaxation loses nothing.
func TestTheSplitBoundIsExactForIndependentItems(t *testing.T) {
	for seed := range 30 {
		rng := testkit.Rand(seed)
		c := testkit.LongOnly(rng, 7, 1+seed%3)
		c.Rows, c.Loadings, c.Mu = nil, slices.Repeat([][]float64{{0}}, 7), testkit.Fill(7, rng.NormFloat64)
		testkit.Shorting(c, rng)
		if seed%2 == 0 {
			testkit.MinimumBuy(c, rng)
		}
		if got, want := load(c.Model(), c.Specific).Solve(math.Inf(1), 0), c.Optimum(); math.Abs(got-want) > 1e-9 {
			t.Errorf("seed %d: the bound is %v, want %v", seed, got, want)
		}
	}
}

func TestALowCutoffEndsTheWorkEarly(t *testing.T) {
	c := testkit.LongOnly(testkit.Rand(1), 150, 10)
	testkit.Shorting(c, nil)
	full, early := load(c.Model(), c.Specific), load(c.Model(), c.Specific)
	highest := full.Solve(math.Inf(1), 0)
	cutoff := highest - math.Abs(highest)/10
	if got := early.Solve(cutoff, 0); got < cutoff || got > highest || early.meter.Spent() >= full.meter.Spent() {
		t.Errorf("aiming at %v gave %v for the work %d, against %v for %d", cutoff, got, early.meter.Spent(), highest, full.meter.Spent())
	}
}

func TestUnfixedRangeIsWhereNeitherSideReachesTheCutoff(t *testing.T) {
	rng := testkit.Rand(1)
	for range 500 {
		c := Certificate{ReducedCost: testkit.Fill(8, rng.NormFloat64)}
		c.Bound = c.sumLowest(slices.DeleteFunc(slices.Clone(c.ReducedCost), func(w float64) bool { return w >= 0 }), 1+rng.IntN(5))
		cutoff := c.Bound + rng.Float64()
		low, high := c.UnfixedRange(cutoff)
		for j, reducedCost := range c.ReducedCost {
			if in, out := c.BoundIf(j); (max(in, out) < cutoff) != (low < reducedCost && reducedCost < high) {
				t.Fatalf("%v against %v to %v, but the bounds are %v and %v against %v", reducedCost, low, high, in, out, cutoff)
			}
		}
	}
}

func TestSelectionFitsAndBoundsItsItems(t *testing.T) {
	testkit.EveryKind(t, 12, func(seed int, c *testkit.Case, m *model.Model) error {
		r := load(m, nil)
		truth := decide(r, c, 1, testkit.Rand(seed))
		var items []int
		var sides []float64
		for j, state := range r.State {
			if state.Selected() {
				items, sides = append(items, j), append(sides, map[State]float64{Long: 1, Short: -1}[state]*c.MinBuy[j])
			}
		}
		want, s := truth.Least(0, 0), NewSelection(incumbent.New(m), &pace.Meter{})
		if got := s.Fit(m, items, sides, ""); got != want && !(math.Abs(got-want) <= 10*truth.Rounding) {
			return fmt.Errorf("the fit of %v is %v, want %v", items, got, want)
		}
		if len(items) > 0 && !(s.Bound(m, items, nil, "") <= want+truth.Rounding) {
			return fmt.Errorf("the bound of %v is above %v", items, want)
		}
		return nil
	})
}

// The minimum buys pass the budget. At those weights the floor, which one tiny weight makes stiff, is only just missed.
func TestAStiffRowHidesNoInfeasibleOne(t *testing.T) {
	for seed := range 200 {
		rng := testkit.Rand(seed)
		c := testkit.LongOnly(rng, 6, 6)
		c.MinBuy = testkit.Fill(6, func() float64 { return 0.17 + 0.03*rng.Float64() })
		returns := testkit.Fill(6, rng.Float64)
		returns[5] = 1e-3
		c.Rows = append(c.Rows, testkit.Row{Weights: returns, Min: linalg.Dot(returns, c.MinBuy) + 1e-4*rng.Float64(), Max: math.Inf(1)})
		r := New(&pace.Meter{})
		r.Load(c.Model(), nil)
		for j := range 6 {
			r.Set(j, In)
		}
		if bound := r.Solve(1e3, 0); bound < 1e3 {
			t.Errorf("seed %d: the bound is %v", seed, bound)
		}
	}
}
