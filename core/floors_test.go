package core_test

import (
	"fmt"
	"testing"
	"time"

	"dashqp/core"
	"dashqp/core/internal/testkit"
)

func TestFloorsAndMinimumBuysAreProvenInFewNodes(t *testing.T) {
	for name, c := range map[string]struct {
		problem   *testkit.Case
		mostNodes int64
	}{
		"a binding floor": {testkit.Floor(testkit.Rand(1), 100, 10, 90), 3000},
		"minimum buys":    {testkit.MinimumBuys(testkit.Rand(1), 200, 12), 1000},
	} {
		got := solve(t, problemOf(c.problem, true), core.Options{Threads: 1, TimeLimit: time.Minute})
		if got.Status != core.Optimal || got.Nodes > c.mostNodes {
			t.Errorf("%s: %s after %d nodes; want a proof within %d", name, got.Status, got.Nodes, c.mostNodes)
		}
	}
}

func BenchmarkFloors(b *testing.B) {
	for _, p := range []int{100, 200, 400} {
		benchmarkProof(b, fmt.Sprintf("a floor, 10 of %d", p), problemOf(testkit.Floor(testkit.Rand(1), p, 10, 250), true))
		benchmarkProof(b, fmt.Sprintf("minimum buys, 12 of %d", p), problemOf(testkit.MinimumBuys(testkit.Rand(1), p, 12), true))
	}
}
