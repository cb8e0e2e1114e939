package bnb

import (
	"fmt"
	"math"
	"testing"

	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/testkit"
)

// watch dives until the search ends, and calls between after each dive. The bound
// must be true all along, and reach the optimum in the end.
func watch(s *Solver, truth *testkit.Truth, between func()) error {
	optimum := truth.Least(0, 0)
	for done := false; !done; {
		done = diveOnce(s.tree)
		if !done {
			between()
		}
		if bound := s.Bound(); !(bound <= optimum+truth.Rounding) {
			return fmt.Errorf("the bound %v is above the optimum %v in tree %d", bound, optimum, s.log.Serial)
		}
	}
	if bound := s.Bound(); bound < optimum-1e4*truth.Rounding {
		return fmt.Errorf("the search ended at %v, short of %v", bound, optimum)
	}
	return nil
}

func TestNoTreeLosesTheOptimum(t *testing.T) {
	testkit.EveryKind(t, 24, func(seed int, c *testkit.Case, m *model.Model) error {
		truth := c.Truth()
		split := [][]float64{nil, c.Specific}[seed/2%2]
		if seed%4 == 0 {
			split = TunedSplit(m, testkit.Same(m.Size(), 1), &pace.Meter{})
		}
		return watch(started(m, split, blindPool(m, truth, seed)), truth, func() {})
	})
}

// deepCase needs several dives, and is still quick to enumerate.
func deepCase(seed int) *testkit.Truth {
	rng := testkit.Rand(seed)
	c := testkit.LongOnly(rng, 13, 3)
	c.Specific, c.Upper = testkit.Fill(13, func() float64 { return 10 * rng.Float64() }), testkit.Same(13, 0.6)
	if seed%4 == 0 {
		testkit.MinimumBuy(c, rng)
	}
	return c.Truth()
}

func TestRestartsKeepTheOptimum(t *testing.T) {
	counts := map[string]int{}
	for seed := range 30 {
		truth := deepCase(seed)
		m := truth.Model()
		s := started(m, nil, blindPool(m, truth, seed))
		// The first review affords only the even split.
		affordable := int64(1000)
		considerRestart := func() {
			old := s.tree
			s.considerRestart(affordable)
			affordable = math.MaxInt32
			if s.tree == old {
				return
			}
			counts[map[bool]string{true: "even", false: "tuned"}[s.onlyEven]]++
			if s.tree.model.Size() < old.model.Size() {
				counts["smaller"]++
			}
		}
		// Small trees end in one dive, so each is also reviewed straight after its root.
		for range 3 {
			s.tree.relax(rootPatience)
			s.tree.rememberRoot()
			considerRestart()
		}
		if err := watch(s, truth, considerRestart); err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
	}
	requireUse(t, counts, "even", "tuned", "smaller")
}

func TestBatchesKeepTheOptimumWhateverBecomesOfThem(t *testing.T) {
	counts := map[string]int{}
	for seed := range 40 {
		truth, rng := deepCase(seed), testkit.Rand(seed)
		m := truth.Model()
		s := started(m, nil, blindPool(m, truth, seed))
		worker := NewWorker(m, s.Plan(), blindPool(m, truth, seed), &pace.Meter{})
		var late []*BatchResult
		err := watch(s, truth, func() {
			for _, r := range late {
				s.Collect(r)
			}
			late = nil
			batch := s.Dispatch(1+rng.IntN(4), 1)
			if batch == nil {
				return
			}
			fate := []string{"returned", "late", "requeued", "lost"}[rng.IntN(4)]
			counts[fate]++
			switch fate {
			case "returned":
				s.Collect(worker.Search(batch))
			case "late":
				late = append(late, worker.Search(batch))
			case "requeued":
				s.Requeue(batch.ID)
			}
		})
		if err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
	}
	requireUse(t, counts, "returned", "late", "requeued", "lost")
}
