package core_test

import (
	"fmt"
	"math"
	"testing"
	"time"

	"dashqp/core"
	"dashqp/core/internal/testkit"
)

// Without the doubly non-negative bound this takes millions of nodes.
func TestTrackingIsProvenInFewNodes(t *testing.T) {
	p := problemOf(testkit.Tracking(testkit.Rand(1), 60, 10, 55), false)
	alone := solve(t, p, core.Options{Threads: 1, TimeLimit: time.Minute})
	highest := math.Inf(-1)
	shared := inTurns(t, p, core.Options{Method: core.Exact, OnEvent: func(e core.Event) {
		if e.Bound != nil {
			highest = max(highest, *e.Bound)
		}
	}}, func(int, func([]byte)) bool { return true })
	for _, got := range []core.Result{alone, shared} {
		if got.Status != core.Optimal || got.Nodes > 5000 || max(highest, *got.Objective) > *alone.Objective*(1+1e-6) {
			t.Errorf("%s at %v after %d nodes, with bounds up to %v; want %v", got.Status, *got.Objective, got.Nodes, highest, *alone.Objective)
		}
	}
}

func BenchmarkTracking(b *testing.B) {
	for _, size := range [][2]int{{60, 10}, {100, 10}, {100, 20}, {200, 10}, {450, 10}} {
		p := problemOf(testkit.Tracking(testkit.Rand(1), size[0], size[1], 150), false)
		benchmarkProof(b, fmt.Sprintf("%d of %d", size[1], size[0]), p)
	}
}

// benchmarkProof times a solve of up to 10 s on one thread, and reports its gap and nodes.
func benchmarkProof(b *testing.B, name string, p *core.Problem) {
	b.Run(name, func(b *testing.B) {
		for b.Loop() {
			got, err := core.Solve(b.Context(), p, core.Options{Threads: 1, TimeLimit: 10 * time.Second})
			if err != nil {
				b.Fatal(err)
			}
			b.ReportMetric(100**got.Gap, "gap%")
			b.ReportMetric(float64(got.Nodes), "nodes")
		}
	})
}
