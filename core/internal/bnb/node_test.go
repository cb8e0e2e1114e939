package bnb

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"dashqp/core/internal/incumbent"
	"dashqp/core/internal/model"
	"dashqp/core/internal/relax"
	"dashqp/core/internal/testkit"
)

func TestFixingClosesOnlyWhatCannotWin(t *testing.T) {
	counts := map[string]int{}
	testkit.EveryKind(t, 24, func(seed int, c *testkit.Case, m *model.Model) error {
		truth := c.Truth()
		tree := started(m, c.Specific, blindPool(m, truth, seed)).tree
		if tree.relaxed.Remaining < 1 || tree.relax(rootPatience) {
			return nil
		}
		before := slices.Clone(tree.relaxed.State)
		tree.fixByReducedCost()
		for j, state := range tree.relaxed.State {
			if state == before[j] {
				continue
			}
			rule, other := "in", truth.Least(0, 1<<j)
			if state == relax.Out {
				rule, other = "out", truth.Least(1<<j, 0)
			}
			counts[rule]++
			if max(tree.closed, tree.pool.Cutoff()) > other+truth.Rounding {
				return fmt.Errorf("item %d is fixed %s at the bound %v, but the other side reaches %v", j, rule, tree.closed, other)
			}
		}
		return nil
	})
	requireUse(t, counts, "in", "out")
}

func TestTheRootRulesOutOnlyUselessItems(t *testing.T) {
	counts := map[string]int{}
	testkit.EveryKind(t, 24, func(seed int, c *testkit.Case, m *model.Model) error {
		truth := c.Truth()
		tree := started(m, c.Specific, blindPool(m, truth, seed)).tree
		// The answer improves only after the certificate is made.
		improved := tree.pool.Objective
		tree.pool.Objective = math.Inf(1)
		tree.relax(rootPatience)
		tree.rememberRoot()
		tree.pool.Objective = improved
		items, dropped := tree.survivors()
		for j := range m.Size() {
			if slices.Contains(items, j) || !m.Usable(j) {
				continue
			}
			counts["ruled out"]++
			if with := truth.Least(1<<j, 0); max(dropped, improved) > with+truth.Rounding {
				return fmt.Errorf("item %d is ruled out at %v against %v, but reaches %v", j, dropped, improved, with)
			}
		}
		return nil
	})
	requireUse(t, counts, "ruled out")
}

// enumerateNode decides some items at random, and tries every way to fill the rest.
func enumerateNode(seed int, c *testkit.Case, m *model.Model, counts map[string]int) error {
	truth, rng := c.Truth(), testkit.Rand(seed)
	for round := range 6 {
		tree := started(m, nil, incumbent.New(m)).tree
		r := tree.relaxed
		for _, j := range rng.Perm(m.Size())[:round/2] {
			if r.State[j] == relax.Free {
				r.Set(j, []relax.State{relax.In, relax.Out}[rng.IntN(2)])
			}
		}
		want := truth.Least(masksOf(r.State))
		if r.Remaining < 1 || r.Remaining >= r.Undecided || math.IsInf(want, 1) {
			continue
		}
		if round%2 == 0 {
			// Any multipliers must do: those of this node, or none.
			r.Solve(math.Inf(1), nodePatience)
		}
		tree.pool.Objective = want + 1e-4*math.Abs(want) + 1000*truth.Rounding
		if !tree.enumerator.run(r, math.MaxInt32) {
			continue
		}
		counts[fmt.Sprint(r.Remaining, " picks")]++
		if bound := tree.enumerator.bound; bound > want+truth.Rounding || bound < tree.pool.Cutoff() {
			return fmt.Errorf("%v: the bound is %v and the answer %v, want %v", r.State, bound, tree.pool.Objective, want)
		}
	}
	return nil
}

func TestEnumerationMissesNoSelection(t *testing.T) {
	counts := map[string]int{}
	testkit.EveryKind(t, 20, func(seed int, c *testkit.Case, m *model.Model) error { return enumerateNode(seed, c, m, counts) })
	for seed := range 12 {
		rng := testkit.Rand(seed)
		c := testkit.LongOnly(rng, 10, 5+seed%3)
		[]func(){func() { testkit.NoBox(c, rng) }, func() { testkit.Regression(c, rng) }}[seed%2]()
		if err := enumerateNode(seed, c, c.Model(), counts); err != nil {
			t.Fatalf("many picks, seed %d: %v", seed, err)
		}
	}
	requireUse(t, counts, "1 picks", "2 picks", "3 picks", "4 picks", "5 picks", "6 picks")
}

func TestNodesDoNotAllocate(t *testing.T) {
	c := testkit.LongOnly(testkit.Rand(3), 40, 12)
	testkit.Shorting(c, nil)
	clear(c.Mu)
	m := c.Model()
	tree := started(m, nil, incumbent.New(m)).tree
	const nodes = 500
	// The first of the two runs is not counted. Later, only the queue and the stack grow.
	allocations := testing.AllocsPerRun(1, func() {
		end := tree.visited + nodes
		if tree.run(func() bool { return tree.visited >= end }) {
			t.Fatal("the tree is too small to tell")
		}
	})
	if allocations > nodes/10 {
		t.Errorf("%d nodes made %v allocations", nodes, allocations)
	}
}
