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
