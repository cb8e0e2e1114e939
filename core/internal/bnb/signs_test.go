package bnb

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"

	"dashqp/core/internal/incumbent"
	"dashqp/core/internal/linalg"
	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/relax"
	"dashqp/core/internal/testkit"
)

// branchingOnSigns starts a search whose root branches between n and n + 1 longs. It
// is nil if the model has no such branch.
func branchingOnSigns(m *model.Model, split []float64, pool *incumbent.Pool, n int) *Solver {
	s := started(m, split, pool)
	if s.tree.rounder.longOnly && slices.Min(m.MinBuy) == 0 {
		return nil
	}
	s.signBranch = s.tree.signLimits(n % m.K)
	s.tree.signBranch = s.signBranch
	return s
}

// shareAndShrink hands some nodes to a second thread, and restarts on the items that the roots leave.
func shareAndShrink(s *Solver, pool *incumbent.Pool, counts map[string]int) {
	if batch := s.Dispatch(2, 1); batch != nil {
		counts["shared"]++
		s.Collect(NewWorker(s.model, s.Plan(), pool, &pace.Meter{}).Search(batch))
	}
	old := s.tree
	if items, dropped := old.survivors(); len(items) > 0 && len(items) < old.model.Size() {
		counts["restarted"]++
		s.startTree(newTree(old.model.Subset(items, s.meter), old.splitOf(items), s), dropped)
	}
}

// visitBothSides gives a new tree its two sides' certificates, and leaves its root waiting.
func visitBothSides(t *tree) {
	var before relax.Snapshot
	t.relaxed.Save(&before)
	t.signRoots = make([]root, len(t.signBranch))
	for side, limit := range t.signBranch {
		t.current.item = int32(firstSignChild - side)
		t.relaxed.SetDuals(t.relaxed.WithSignLimit(limit.Sign, limit.interval()))
		t.relaxed.Solve(t.pool.Cutoff(), rootPatience)
		t.rememberRoot()
		t.relaxed.Restore(&before)
	}
	t.current = nodeLink{bound: math.Inf(1), parent: -1, item: noItem}
}

func TestABranchOnSignsKeepsTheOptimum(t *testing.T) {
	counts := map[string]int{}
	check := func(seed int, c *testkit.Case, m *model.Model) error {
		truth := c.Truth()
		s := branchingOnSigns(m, [][]float64{nil, c.Specific}[seed/2%2], blindPool(m, truth, seed), seed/4)
		if s == nil {
			return nil
		}
		first := s.tree
		// Small trees end in one dive, so half are shrunk as soon as both sides have a certificate.
		if seed%2 == 0 {
			visitBothSides(first)
			shareAndShrink(s, blindPool(m, truth, seed), counts)
		}
		err := watch(s, truth, func() { shareAndShrink(s, blindPool(m, truth, seed), counts) })
		if first.signRoots != nil {
			counts["branched"]++
		}
		return err
	}
	testkit.EveryKind(t, 24, check)
	for seed := range 24 {
		c := deepCase(seed).Case
		c.Lower = testkit.Same(len(c.Mu), -0.2)
		if err := check(6*seed, c, c.Model()); err != nil {
			t.Fatalf("a deep tree, seed %d: %v", seed, err)
		}
	}
	requireUse(t, counts, "branched", "shared", "restarted")
}

func TestABranchOnSignsIsTrueInExactArithmetic(t *testing.T) {
	counts := map[string]int{}
	for seed := range 24 {
		c := testkit.Kind{Change: func(c *testkit.Case, _ *rand.Rand) {
			c.Lower, c.Upper = testkit.Same(len(c.Mu), -0.25), testkit.Same(len(c.Mu), 0.75)
		}}.MakeExact(seed)
		optimum, m := c.ExactOptimum(), c.Model()
		pool := incumbent.New(m)
		s := branchingOnSigns(m, c.Specific, pool, seed)
		for done := false; !done; {
			done = diveOnce(s.tree)
			if bound := s.Bound(); bound > optimum {
				t.Fatalf("seed %d: the bound %v is above the optimum %v", seed, bound, optimum)
			}
		}
		counts[fmt.Sprint("branched: ", s.tree.signRoots != nil)]++
		if math.Abs(pool.Objective-optimum) > 1e-6*math.Abs(optimum) {
			t.Errorf("seed %d: found %v, want %v", seed, pool.Objective, optimum)
		}
	}
	requireUse(t, counts, "branched: true")
}

// Each search is reviewed straight after its root, since a small tree would end before any review.
func TestLimitsOnHoldingsKeepTheOptimum(t *testing.T) {
	counts := map[string]int{}
	for seed := range 150 {
		c := testkit.MinimumBuys(testkit.Rand(seed), 8, 4)
		// Four of these minimum buys just fit the budget, or just fail to.
		linalg.Scale([]float64{0.94, 0.97, 0.99, 1.02}[seed%4]/floats.Sum(slices.Sorted(slices.Values(c.MinBuy))[:4]), c.MinBuy)
		c.K, c.Hold[0] = 4, seed%5 == 0
		truth := c.Truth()
		if math.IsInf(truth.Least(0, 0), 1) {
			continue
		}
		m := truth.Model()
		s := started(m, c.Specific, blindPool(m, truth, seed))
		s.tree.relax(rootPatience)
		s.tree.rememberRoot()
		items, dropped := s.tree.survivors()
		// The root's gap is given as 0, so that the trial is always made.
		s.tree.root.Bound = s.pool.Objective
		if len(items) == 0 || !s.trySignBranch(items, dropped, math.MaxInt32) {
			continue
		}
		if k := s.tree.model.K; k < min(m.K, len(items)) {
			counts["lowered k"]++
			if worker := NewWorker(m, s.Plan(), s.pool, &pace.Meter{}); worker.tree.model.K != k {
				t.Fatalf("seed %d: a worker has k = %d, and the leader %d", seed, worker.tree.model.K, k)
			}
		} else {
			counts["branched"]++
		}
		if err := watch(s, truth, func() { shareAndShrink(s, blindPool(m, truth, seed), counts) }); err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
	}
	requireUse(t, counts, "lowered k", "branched")
}

func TestANewSplitAfterABranchOnSignsKeepsTheOptimum(t *testing.T) {
	counts := map[string]int{}
	for seed := range 20 {
		c := testkit.MinimumBuys(testkit.Rand(seed), 8, 3)
		c.K = 4
		truth, m := c.Truth(), c.Model()
		s := branchingOnSigns(m, testkit.Same(m.Size(), 0.5), blindPool(m, truth, seed), 2)
		first := s.tree
		visitBothSides(first)
		s.considerRestart(math.MaxInt32)
		counts[fmt.Sprint("tuned: ", s.tree != first && s.failedTunings == 0)]++
		if err := watch(s, truth, func() {}); err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
	}
	requireUse(t, counts, "tuned: true")
}
