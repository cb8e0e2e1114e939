package heuristic

import (
	"fmt"
	"math"
	"testing"

	"dashqp/core/internal/incumbent"
	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/random"
	"dashqp/core/internal/testkit"
)

func TestTheSearchAloneFindsNearlyEverySmallOptimum(t *testing.T) {
	var missed []string
	feasible := 0
	testkit.EveryKind(t, 8, func(_ int, c *testkit.Case, m *model.Model) error {
		truth, pool := c.Truth(), incumbent.New(m)
		optimum := truth.Least(0, 0)
		if math.IsInf(optimum, 1) {
			return nil
		}
		feasible++
		task := pace.NewTask(func(meter *pace.Meter) {
			s := New(m, pool, 0, meter)
			s.Begin()
			s.Run()
		})
		defer task.Stop()
		for pool.Objective > optimum+100*truth.Rounding {
			task.Resume()
			if task.Spent() > 10*pace.Quantum {
				missed = append(missed, fmt.Sprint(pool.Objective, " for ", optimum))
				break
			}
		}
		x := make([]float64, m.Size())
		for i, j := range pool.Items {
			x[j] = pool.Weights[i]
		}
		if pool.Found() && !c.Feasible(x, 1e-9) {
			return fmt.Errorf("%v breaks a limit", x)
		}
		return nil
	})
	t.Log(missed)
	if len(missed) > feasible/30 {
		t.Errorf("%d of %d optima were missed", len(missed), feasible)
	}
}

func TestMovesAndAnnealingDoNotAllocate(t *testing.T) {
	rng := testkit.Rand(1)
	c := testkit.LongOnly(rng, 60, 10)
	testkit.Shorting(c, rng)
	for _, m := range []*model.Model{c.Model(), c.FactorModel()} {
		s := settled(m, 1)
		passer, binding, stream := newAMP(s.scaled, s.meter), s.binding(), random.New(1)
		work := func() {
			if !s.tabu.step() {
				t.Fatal("the walk is stuck")
			}
			passer.run(presets[0], 5, nil, binding, s.multipliers, stream)
		}
		// The mean is rounded down, which forgives the first growth of each buffer.
		if allocations := testing.AllocsPerRun(300, work); allocations > 0 {
			t.Errorf("a move and five steps of message passing make %v allocations", allocations)
		}
	}
}
