package bnb

import (
	"math"
	"testing"

	"dashqp/core/internal/incumbent"
	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/relax"
	"dashqp/core/internal/testkit"
)

// blindPool claims an answer a little worse than the optimum, and refuses every
// offer. Small problems are otherwise solved by rounding at once, after which no
// false pruning would show.
func blindPool(m *model.Model, truth *testkit.Truth, seed int) *incumbent.Pool {
	refusing := *m
	refusing.K = -1
	pool := incumbent.New(&refusing)
	pool.Objective = aboveOptimum(truth, seed)
	return pool
}

func aboveOptimum(truth *testkit.Truth, seed int) float64 {
	optimum := truth.Least(0, 0)
	return optimum + []float64{1e-4, 0.01, 0.3}[seed%3]*(math.Abs(optimum)+1e6*truth.Rounding)
}

// started is a search with its first tree, and no node visited.
func started(m *model.Model, split []float64, pool *incumbent.Pool) *Solver {
	s := New(m, pool, &Log{})
	s.meter = &pace.Meter{}
	s.startTree(newTree(m, split, s), math.Inf(1))
	return s
}

// diveOnce reports whether the tree is finished.
func diveOnce(t *tree) bool {
	start := t.visited
	return t.run(func() bool { return t.visited > start })
}

func masksOf(states []relax.State) (in, out uint) {
	for j, state := range states {
		if state.Selected() {
			in |= 1 << j
		} else if state == relax.Out {
			out |= 1 << j
		}
	}
	return in, out
}

// requireUse fails a test whose cases never reached the rule that it is about.
func requireUse(t *testing.T, counts map[string]int, rules ...string) {
	t.Helper()
	for _, rule := range rules {
		if counts[rule] < 5 {
			t.Errorf("%q came up only %d times", rule, counts[rule])
		}
	}
	t.Log(counts)
}
