package core_test

import (
	"testing"
	"time"

	"dashqp/core"
)

func TestTheBranchOnLongsKeepsProofsShort(t *testing.T) {
	const mostNodes = 2000
	for name, generator := range map[string]core.Generator{
		"its prices need several steps at each node": {P: 100, K: 25, Kappa: 1e6, Seed: 2},
		"a rough λ gives the wrong number of longs":  {P: 800, K: 60, Kappa: 30, Seed: 23},
	} {
		t.Run(name, func(t *testing.T) {
			p, err := core.Generate(generator)
			if err != nil {
				t.Fatal(err)
			}
			got := solve(t, p, core.Options{Threads: 1, TimeLimit: time.Minute})
			if got.Status != core.Optimal || got.Nodes > mostNodes {
				t.Errorf("%s after %d nodes; want a proof within %d", got.Status, got.Nodes, mostNodes)
			}
		})
	}
}

// The branch would close over a third of this root's gap of 12%, and yet take 19,000 nodes.
func TestTheBranchOnLongsIsLeftOutWhereTheGapIsWide(t *testing.T) {
	const mostNodes = 6000
	p, err := core.Generate(core.Generator{P: 150, K: 15, Kappa: 1e6, Seed: 5})
	if err != nil {
		t.Fatal(err)
	}
	got := solve(t, p, core.Options{Threads: 1, TimeLimit: time.Minute})
	if got.Status != core.Optimal || got.Nodes > mostNodes {
		t.Errorf("%s after %d nodes; want a proof within %d", got.Status, got.Nodes, mostNodes)
	}
}
