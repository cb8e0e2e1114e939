package dnn

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"dashqp/core/internal/linalg"
	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/relax"
	"dashqp/core/internal/testkit"
)

// rootOf is a model's first node, with its QP solved.
func rootOf(m *model.Model) *relax.Relaxation {
	r := relax.New(&pace.Meter{})
	r.Load(m, nil)
	r.Solve(math.Inf(1), 0.01)
	return r
}

// highestBound solves a model's root for cutoffs round its optimum. It then spoils the iterate, since
// the certificate must not rely on it. It gives the highest bound heard, or −Inf if there is no such root.
func highestBound(m *model.Model, optimum float64, rng *rand.Rand) float64 {
	node, highest := rootOf(m), math.Inf(-1)
	if !Applies(m) || node.Remaining < 2 || math.IsInf(optimum, 0) || node.Undecided == 0 {
		return highest
	}
	r := New(m, &pace.Meter{})
	r.OnBound = func(bound float64) { highest = max(highest, bound) }
	for _, above := range []float64{0.3, 1e-3, 1e-9} {
		r.Solve(node, optimum+above*math.Abs(optimum), 0)
	}
	for _, noise := range []float64{1e-6, 1e-3, 1} {
		for _, values := range [][]float64{r.w, r.nonNegative.Data} {
			for i := range values {
				values[i] *= 1 + noise*rng.NormFloat64()
			}
		}
		r.certify()
	}
	return highest
}

func TestBoundsHoldInExactArithmetic(t *testing.T) {
	tight := 0
	for _, kind := range testkit.StressKinds {
		for seed := range 10 {
			c := kind.MakeExact(seed)
			clear(c.Lower)
			c.K = max(c.K, 2)
			m := c.Model()
			if !Applies(m) {
				continue
			}
			optimum := c.ExactOptimum()
			bound := highestBound(m, optimum, testkit.Rand(seed))
			if bound > optimum {
				t.Errorf("%s, seed %d: the bound %v is above the optimum %v", kind.Name, seed, bound, optimum)
			}
			if bound > optimum-1e-5*math.Abs(optimum) {
				tight++
			}
		}
	}
	if tight < 10 {
		t.Errorf("only %d bounds were tight enough to test", tight)
	}
}

func TestBoundsHoldWithEveryRule(t *testing.T) {
	for _, rule := range testkit.Rules {
		bounded := 0
		for seed := range 30 {
			c := rule.Make(seed)
			optimum := c.Least()
			bound := highestBound(c.Model(), optimum, testkit.Rand(seed))
			if bound > optimum+1e-12 {
				t.Errorf("%s, seed %d: the bound %v is above the optimum %v", rule.Name, seed, bound, optimum)
			}
			if !math.IsInf(bound, -1) {
				bounded++
			}
		}
		if bounded < 3 {
			t.Errorf("%s: only %d cases had a bound", rule.Name, bounded)
		}
	}
}

func TestBoundsHoldDownAnyPath(t *testing.T) {
	testkit.EveryKind(t, 24, func(seed int, c *testkit.Case, m *model.Model) error {
		if !Applies(m) {
			return nil
		}
		truth, rng, r := c.Truth(), testkit.Rand(seed), New(m, &pace.Meter{})
		node := rootOf(m)
		var in, out uint
		for _, j := range rng.Perm(m.Size()) {
			least := truth.Least(in, out)
			if node.Remaining < 2 || math.IsInf(least, 1) {
				break
			}
			if bound := r.Solve(node, least+0.01*math.Abs(least), 0); bound > least+truth.Rounding {
				return fmt.Errorf("the bound %v is above the optimum %v of %v", bound, least, node.State)
			}
			switch {
			case node.State[j] != relax.Free:
			case rng.IntN(2) == 0:
				node.Set(j, relax.In)
				in |= 1 << j
			default:
				node.Set(j, relax.Out)
				out |= 1 << j
			}
		}
		return nil
	})
}

// With equal, independent risks the optimum is 1/k, and Cauchy's inequality is exact.
func TestTheBoundIsExactForIndependentItems(t *testing.T) {
	for _, k := range []int{2, 5, 12} {
		c := testkit.LongOnly(testkit.Rand(k), 30, k)
		c.Specific, c.Mu, c.Loadings = testkit.Same(30, 1), testkit.Same(30, 0), slices.Repeat([][]float64{{0}}, 30)
		optimum := 1 / float64(k)
		if bound := highestBound(c.Model(), optimum, testkit.Rand(k)); bound > optimum || bound < 0.999*optimum {
			t.Errorf("k = %d: got %v, want %v", k, bound, optimum)
		}
	}
}

// With k = p the problem is convex, so the bound reaches its optimum only by pricing the limit.
// A minimum buy is not convex, and only has to close a part of the gap.
func TestLimitsRaiseTheBound(t *testing.T) {
	const p = 6
	group := []float64{1, 1, 1, 0, 0, 0}
	for name, limit := range map[string]struct {
		change func(*testkit.Ruled)
		share  float64
	}{
		"cap":      {func(c *testkit.Ruled) { c.Upper = testkit.Same(p, 0.18) }, 0.95},
		"floor":    {func(c *testkit.Ruled) { c.Rows = append(c.Rows, testkit.Row{Weights: group, Min: 0.9, Max: 2}) }, 0.95},
		"ceiling":  {func(c *testkit.Ruled) { c.Rows = append(c.Rows, testkit.Row{Weights: group, Min: -1, Max: 0.1}) }, 0.95},
		"equality": {func(c *testkit.Ruled) { c.Rows = append(c.Rows, testkit.Row{Weights: group, Min: 0.1, Max: 0.1}) }, 0.95},
		"costs":    {func(c *testkit.Ruled) { c.Current[0], c.Current[1], c.TradeCost = 0.02, 0.98, testkit.Same(p, 1e-4) }, 0.95},
		"minimum":  {func(c *testkit.Ruled) { c.MinBuy = testkit.Same(p, 0.3) }, 0.5},
	} {
		rng := testkit.Rand(2)
		c := &testkit.Ruled{
			Case: testkit.Tracking(rng, p, p, 20), Current: testkit.Same(p, 0), TradeCost: testkit.Same(p, 0),
			MaxTurnover: math.Inf(1), MaxGross: math.Inf(1),
		}
		limit.change(c)
		// The index is a portfolio of these items, so the optimum without the limit is 0.
		optimum := c.Least()
		if bound := highestBound(c.Model(), optimum, rng); bound > optimum || bound < limit.share*optimum {
			t.Errorf("%s: got %v for an optimum of %v", name, bound, optimum)
		}
	}
}

// On the budget, adding b to every item's returns changes Σ, μ and the offset but not the objective.
func TestTrackingHasOneBoundInEitherForm(t *testing.T) {
	rng := testkit.Rand(1)
	c := testkit.Tracking(rng, 14, 3, 10)
	optimum := c.Optimum()
	differences := highestBound(c.Model(), optimum, rng)
	offset := 0.0
	for period, b := range testkit.Fill(10, rng.NormFloat64) {
		b /= 100
		offset += b * b
		for j, row := range c.Loadings {
			row[period] += b
			c.Mu[j] += 2 * b * row[period]
		}
	}
	m := c.Model()
	m.Offset = offset
	if returns := highestBound(m, optimum, rng); differences < optimum/2 || returns > optimum || math.Abs(returns-differences) > 1e-3*optimum {
		t.Errorf("got %v from differences and %v from returns, for an optimum of %v", differences, returns, optimum)
	}
}

// The priced floor is in the objective, at its multiplier in the QP.
func TestABindingFloorBoundsAsWellAsAPricedOne(t *testing.T) {
	for seed := range 3 {
		c := testkit.Floor(testkit.Rand(seed), 60, 8, 50)
		m := c.Model()
		node := rootOf(m)
		cutoff := 2 * node.Bound
		asRow := New(m, &pace.Meter{}).Solve(node, cutoff, 0.1)

		floor, price := c.Rows[1], -node.QP.Multiplier[1]
		c.Rows = c.Rows[:1]
		linalg.Axpy(price, floor.Weights, c.Mu)
		m = c.Model()
		m.Offset = price * floor.Min
		if priced := New(m, &pace.Meter{}).Solve(rootOf(m), cutoff, 0.1); !(price > 0 && priced > node.Bound && asRow > priced-0.05*(priced-node.Bound)) {
			t.Errorf("seed %d: %v as a row and %v at the price %v, over the QP's %v", seed, asRow, priced, price, node.Bound)
		}
	}
}

func TestBoundsHoldFromAnyMultipliers(t *testing.T) {
	bounded := 0
	for seed := range 60 {
		rng := testkit.Rand(seed)
		c := testkit.Kind{Change: testkit.Rows}.Make(seed)
		m, optimum := c.Model(), c.Optimum()
		node := rootOf(m)
		if node.Remaining < 2 || math.IsInf(optimum, 1) {
			continue
		}
		for r := range node.QP.Multiplier {
			node.QP.Multiplier[r] = rng.NormFloat64() * math.Pow(100, float64(seed%4))
		}
		bound := New(m, &pace.Meter{}).Solve(node, optimum+0.01*math.Abs(optimum), 0)
		if !(bound <= optimum+1e-12) {
			t.Errorf("seed %d: the bound %v is above the optimum %v", seed, bound, optimum)
		}
		if !math.IsInf(bound, -1) {
			bounded++
		}
	}
	if bounded < 10 {
		t.Errorf("only %d cases had a bound", bounded)
	}
}
