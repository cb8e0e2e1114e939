package bnb

import (
	"fmt"
	"math"
	"testing"

	"dashqp/core/internal/dnn"
	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/testkit"
)

// withoutEnumeration leaves every node of a small problem to the bounds.
func withoutEnumeration(t *tree) { t.enumerationAllowance = 0 }

func TestNoLiftedTreeLosesTheOptimum(t *testing.T) {
	testkit.EveryKind(t, 24, func(seed int, c *testkit.Case, m *model.Model) error {
		if !dnn.Applies(m) {
			return nil
		}
		truth := c.Truth()
		s := started(m, nil, blindPool(m, truth, seed))
		withoutEnumeration(s.tree)
		s.tree.lift(nil)
		return watch(s, truth, func() {})
	})
}

func TestAStalledSearchIsLiftedAndShared(t *testing.T) {
	counts := map[string]int{}
	for seed := range 12 {
		truth := testkit.Tracking(testkit.Rand(seed), 13, 4, 8).Truth()
		m := truth.Model()
		s := started(m, nil, blindPool(m, truth, seed))
		// Σ is singular, so no split is to be had.
		s.failedTunings = 1
		s.tree.relax(rootPatience)
		s.tree.rememberRoot()
		if s.considerLifting(math.MaxInt32) {
			t.Fatalf("seed %d: lifted before any stall was seen", seed)
		}
		if !s.considerLifting(math.MaxInt32) {
			continue
		}
		counts["lifted"]++
		worker := NewWorker(m, s.Plan(), blindPool(m, truth, seed), &pace.Meter{})
		withoutEnumeration(s.tree)
		withoutEnumeration(worker.tree)
		err := watch(s, truth, func() {
			if batch := s.Dispatch(1, 1); batch != nil && worker.tree.lifted != nil {
				counts["shared"]++
				s.Collect(worker.Search(batch))
			}
		})
		if err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
	}
	requireUse(t, counts, "lifted", "shared")
}

func TestAScreenedTreeKeepsTheOptimum(t *testing.T) {
	counts := map[string]int{}
	for seed := range 45 {
		truth := testkit.Floor(testkit.Rand(seed), 17, 2, 30).Truth()
		m := truth.Model()
		s := started(m, nil, blindPool(m, truth, seed))
		s.tree.lift(nil)
		s.screen()
		counts[fmt.Sprint("screened: ", s.tree.model.Size() < m.Size())]++
		withoutEnumeration(s.tree)
		if err := watch(s, truth, func() {}); err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
	}
	requireUse(t, counts, "screened: true")
}
