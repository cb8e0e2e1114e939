package core_test

import (
	"math"
	"runtime"
	"testing"
	"time"

	"dashqp/core"
)

// longProof takes long enough for helpers to be hired, and to matter.
func longProof(t *testing.T) *core.Problem {
	t.Helper()
	p, err := core.Generate(core.Generator{P: 100, K: 6, Kappa: 1e6, Seed: 3})
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// inTurns runs a solve and one helper on this goroutine. carry sees the helper's
// messages by number, and says whether each arrives.
func inTurns(t *testing.T, p *core.Problem, o core.Options, carry func(n int, reply func([]byte)) bool) core.Result {
	t.Helper()
	var helper *core.Helper
	sent := 0
	o.TimeLimit, o.Threads = time.Minute, 2
	o.Hire = func(reply func([]byte)) func([]byte) {
		helper = core.NewHelper(p, func(message []byte) {
			sent++
			if carry(sent, reply) {
				reply(message)
			}
		})
		return helper.Deliver
	}
	solver, err := core.NewSolver(p, o)
	if err != nil {
		t.Fatal(err)
	}
	for !solver.Step(0) {
		if helper != nil {
			helper.Step(0)
		}
	}
	_, done := helper.Step(0)
	if !done {
		t.Error("the helper was not dismissed")
	}
	result, err := solver.Result()
	if err != nil {
		t.Fatal(err)
	}
	return result
}

func TestAProofSurvivesAnyFateOfItsHelper(t *testing.T) {
	p := longProof(t)
	alone := solve(t, p, core.Options{Threads: 1})
	for name, carry := range map[string]func(int, func([]byte)) bool{
		"faithful": func(int, func([]byte)) bool { return true },
		"silent":   func(n int, _ func([]byte)) bool { return n < 3 },
		"lost": func(n int, reply func([]byte)) bool {
			if n == 3 {
				reply(nil)
			}
			return n < 3
		},
	} {
		for _, method := range []core.Method{core.Auto, core.Exact} {
			if testing.Short() && method == core.Exact {
				continue
			}
			highest := math.Inf(-1)
			got := inTurns(t, p, core.Options{Method: method, OnEvent: func(e core.Event) {
				if e.Bound != nil {
					highest = max(highest, *e.Bound)
				}
			}}, carry)
			if got.Status != core.Optimal || got.Threads != 2 || math.Abs(*got.Objective-*alone.Objective) > 1e-9 || highest > *alone.Objective+1e-9 {
				t.Errorf("%s, %s: %s at %v on %d threads, with bounds up to %v; want %v", name, method, got.Status, *got.Objective, got.Threads, highest, *alone.Objective)
			}
		}
	}
}

func TestAHelperTakesItsPartOfTheTree(t *testing.T) {
	p, repayments := longProof(t), 0
	var nodes []core.TreeNode
	var last *core.Tree
	inTurns(t, p, core.Options{Method: core.Exact, Trace: true, OnEvent: func(e core.Event) {
		if e.Tree != nil {
			if last != nil && last.Serial != e.Tree.Serial {
				nodes = nil
			}
			nodes, last = append(nodes, e.Tree.Nodes...), e.Tree
		}
	}}, func(int, func([]byte)) bool { repayments++; return true })
	branched, total := last.Fates["branched"], int64(0)
	for _, count := range last.Fates {
		total += count
	}
	// Every branch has two children, so a node that is lost or counted twice shows here.
	if repayments < 4 || total != 2*branched+1 {
		t.Errorf("%d messages; %d nodes, of which %d branched", repayments, total, branched)
	}
	for i, node := range nodes {
		if node.ID != i || i > 0 && (node.Parent >= i || nodes[node.Parent].Fate != "branched") {
			t.Fatalf("node %d is %+v", i, node)
		}
	}
}

func TestGoroutinesHelpOnlyALongSolve(t *testing.T) {
	hire := func(func([]byte)) func([]byte) {
		t.Error("a small problem hired a helper")
		return func([]byte) {}
	}
	solve(t, fourAssets(), core.Options{Threads: 4, Hire: hire})
	if runtime.GOARCH == "wasm" {
		t.Skip("wasm preempts no goroutine, so its helpers are web workers: see site/tests/threads.test.ts")
	}
	p := longProof(t)
	// The race detector slows a solve some fortyfold.
	together := solve(t, p, core.Options{Threads: 3, TimeLimit: 5 * time.Minute})
	if together.Status != core.Optimal || together.Threads != 3 {
		t.Fatalf("%s on %d threads; want optimal on 3", together.Status, together.Threads)
	}
	if testing.Short() {
		return
	}
	alone := solve(t, p, core.Options{Threads: 1})
	if alone.Threads != 1 || math.Abs(*together.Objective-*alone.Objective) > 1e-9 {
		t.Errorf("alone %+v, together %+v", alone, together)
	}
}

func TestABranchOnTheNumberOfLongsIsTraced(t *testing.T) {
	p, err := core.Generate(core.Generator{P: 600, K: 30, Kappa: 30, Seed: 2})
	if err != nil {
		t.Fatal(err)
	}
	limits := map[string]int{}
	alone := solve(t, p, core.Options{Threads: 1, Trace: true, OnEvent: func(e core.Event) {
		for i := 0; e.Tree != nil && i < len(e.Tree.Nodes); i++ {
			if node := e.Tree.Nodes[i]; node.Count != nil && node.Parent == 0 && node.Item == -1 {
				limits[node.Count.Of] = *node.Count.Max
			}
		}
	}})
	if alone.Status != core.Optimal || len(limits) != 2 || limits["longs"]+limits["shorts"] != p.K-1 {
		t.Fatalf("got %s with the limits %v, which should leave out no selection", alone.Status, limits)
	}
	shared := inTurns(t, p, core.Options{}, func(int, func([]byte)) bool { return true })
	if shared.Status != core.Optimal || math.Abs(*shared.Objective-*alone.Objective) > 1e-7*math.Abs(*alone.Objective) {
		t.Errorf("two threads give %s at %v, and one %v", shared.Status, *shared.Objective, *alone.Objective)
	}
}
