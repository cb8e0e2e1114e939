package bnb

import (
	"math"
	"testing"

	"dashqp/core/internal/incumbent"
	"dashqp/core/internal/testkit"
)

// The pool refuses every answer, so each bound has to earn its pruning.
func TestNoTreeWithSideConstraintsLosesTheOptimum(t *testing.T) {
	const rounding = 1e-8
	counts := map[string]int{}
	for _, rule := range testkit.Rules {
		for seed := range 40 {
			c := rule.Make(seed)
			clear(c.Hold)
			optimum, m := c.Least(), c.Model()
			blind := func() *incumbent.Pool {
				refusing := *m
				refusing.K = -1
				pool := incumbent.New(&refusing)
				pool.Objective = optimum + []float64{1e-4, 0.01, 0.3}[seed%3]*(1+math.Abs(optimum))
				return pool
			}
			split := [][]float64{nil, c.Specific}[seed%2]
			s := branchingOnSigns(m, split, blind(), seed/4)
			if s == nil || seed%4 < 2 {
				s = started(m, split, blind())
			}
			for done := false; !done; {
				done = diveOnce(s.tree)
				if !done {
					shareAndShrink(s, blind(), counts)
				}
				if bound := s.Bound(); !(bound <= optimum+rounding) {
					t.Fatalf("%s, seed %d: the bound %v is above the optimum %v", rule.Name, seed, bound, optimum)
				}
			}
			if s.tree.relaxed.IsPriced() {
				counts["priced"]++
			}
			if bound := s.Bound(); bound < optimum-1e3*rounding {
				t.Errorf("%s, seed %d: the search ended at %v, short of %v", rule.Name, seed, bound, optimum)
			}
		}
	}
	requireUse(t, counts, "priced", "shared")
}
