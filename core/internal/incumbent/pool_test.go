package incumbent

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"testing"

	"dashqp/core/internal/testkit"
)

func TestThePoolRanksTheBestOfEachSelection(t *testing.T) {
	for seed := range 20 {
		rng := testkit.Rand(seed)
		c := testkit.LongOnly(rng, 6, 2)
		pool, lowest := New(c.Model()), map[[2]int]float64{}
		valueOf := func(items []int, weights []float64) float64 {
			x := make([]float64, 6)
			x[items[0]], x[items[1]] = weights[0], weights[1]
			return c.Objective(x)
		}
		for range 100 {
			items, share := rng.Perm(6)[:2], rng.Float64()
			weights, selection := []float64{share, 1 - share}, [2]int{slices.Min(items), slices.Max(items)}
			pool.Offer(items, weights, "")
			lowest[selection] = min(cmp.Or(lowest[selection], math.Inf(1)), valueOf(items, weights))

			got, want := append([]Answer{pool.Answer}, pool.RunnersUp()...), slices.Sorted(maps.Values(lowest))
			if !slices.EqualFunc(got, want[:min(len(want), 1+mostRunnersUp)], func(a Answer, want float64) bool {
				return math.Abs(a.Objective-want) < 1e-12 && valueOf(a.Items, a.Weights) == want
			}) {
				t.Fatalf("seed %d: the pool holds %v, want the first of %v", seed, got, want)
			}
		}
	}
}

func TestThePoolBelievesNothingThatBreaksALimit(t *testing.T) {
	c := testkit.LongOnly(testkit.Rand(1), 4, 3)
	c.Upper, c.MinBuy, c.Hold[0] = testkit.Same(4, 0.7), testkit.Same(4, 0.1), true
	pool := New(c.Model())
	for limit, weights := range map[string][]float64{
		"k":       {0.25, 0.25, 0.25, 0.25},
		"upper":   {0.8, 0.2, 0, 0},
		"lower":   {0.6, 0.6, -0.2, 0},
		"min buy": {0.5, 0.45, 0.05, 0},
		"hold":    {0, 0.5, 0.5, 0},
		"budget":  {0.5, 0.5 + 1e-8, 0, 0},
		"NaN":     {0.5, 0.5, math.NaN(), 0},
	} {
		if !math.IsInf(pool.Offer([]int{0, 1, 2, 3}, weights, ""), 1) || pool.Found() {
			t.Fatalf("%s: %v was believed", limit, weights)
		}
	}
	pool.Offer([]int{0, 1, 2, 3}, []float64{0.5, 0, 0.5, 0}, "")
	if !slices.Equal(pool.Items, []int{0, 2}) {
		t.Errorf("a feasible offer left the items %v", pool.Items)
	}
}

func TestPruningAtTheCutoffLeavesAProof(t *testing.T) {
	pool := New(testkit.LongOnly(testkit.Rand(1), 4, 2).Model())
	for _, objective := range []float64{-1e9, -1, 0, 1e-30, 1e-6, 5} {
		pool.Objective = objective
		if gap := pool.Gap(pool.Cutoff()); !(gap > 0 && gap < ProofGap/2) {
			t.Errorf("at %v the cutoff leaves a gap of %v", objective, gap)
		}
	}
}
