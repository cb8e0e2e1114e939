package core_test

import (
	"math"
	"slices"
	"testing"

	"dashqp/core"
	"dashqp/core/internal/testkit"
)

func TestTheSubsetOfAnAnswerHasTheSameOptimum(t *testing.T) {
	mixed := testkit.LimitKinds[len(testkit.LimitKinds)-1]
	for seed := range 60 {
		c := mixed.Make(seed)
		p := problemOf(c, seed%2 == 0)
		whole := solve(t, p, core.Options{Method: core.Exact})
		var items []int
		for j, w := range slices.Backward(whole.Weights) {
			if w != 0 || c.Hold[j] {
				items = append(items, j)
			}
		}
		if items == nil {
			continue
		}
		sub, err := p.Subset(items)
		if err != nil || sub.Names[0] != whole.Names[items[0]] || sub.Factors != nil && len(c.Loadings[0]) >= len(items) {
			t.Fatalf("seed %d: %+v, %v", seed, sub, err)
		}
		if got := solve(t, sub, core.Options{}); math.Abs(*got.Objective-*whole.Objective) > 1e-7*math.Abs(*whole.Objective)+1e-12 {
			t.Fatalf("seed %d: %v, not %v", seed, *got.Objective, *whole.Objective)
		}
	}
	if _, err := small().Subset([]int{1, 1}); err == nil {
		t.Error("a repeated item was taken")
	}
}

func TestASubsetSellsTheHoldingsThatItLeavesOut(t *testing.T) {
	p, err := core.ParseProblem([]byte(`{"counts": [{"items": ["C"], "max": 0}, {"items": [], "max": 0}, {"max": 2}],
		"names": ["A", "B", "C"], "sigma": [[1, 0, 0], [0, 2, 0], [0, 0, 3]], "mu": [1, 1, 1], "k": 3, "lower": 0, "budget": 1,
		"current": [0.1, 0.7, 0.2], "trade_cost": 0.01, "max_turnover": 0.6}`))
	if err != nil {
		t.Fatal(err)
	}
	sub, err := p.Subset([]int{0, 1})
	if err != nil {
		t.Fatal(err)
	}
	// Selling C and 0.1 of B to buy 0.3 of A uses the whole cap.
	want := 0.4*0.4 + 2*0.6*0.6 - 1 + 0.01*0.6
	for _, problem := range []*core.Problem{p, sub} {
		if got := solve(t, problem, core.Options{}); got.Objective == nil || math.Abs(*got.Objective-want) > 1e-7 {
			t.Errorf("%d items: %+v, not %v", len(problem.Mu), got, want)
		}
	}
	if _, err := p.Subset([]int{0, 2}); err == nil {
		t.Error("a sale of 0.7 passed a cap of 0.6")
	}
}
