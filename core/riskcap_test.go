package core_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"dashqp/core"
	"dashqp/core/internal/testkit"
)

// threeRisks has a middle item below the chord of the others, which no price on the variance picks.
func threeRisks(maxVariance float64) *core.Problem {
	return &core.Problem{
		Sigma: [][]float64{{1, 0, 0}, {0, 4, 0}, {0, 0, 9}}, Mu: []float64{1, 1.5, 9}, K: 1, Lower: []float64{0}, Budget: new(1.0),
		MostReturn: &core.MostReturn{MaxVariance: maxVariance},
	}
}

func TestTheMostReturnOffTheHullAtTheCapAndWithNoCap(t *testing.T) {
	for limit, want := range map[float64]float64{1: -1, 3.999: -1, 4: -1.5, 8: -1.5, 9: -9, 1e30: -9, math.Inf(1): -9} {
		for _, method := range []core.Method{core.Auto, core.Exact} {
			if got := solve(t, threeRisks(limit), core.Options{Method: method}); got.Status != core.Optimal || math.Abs(*got.Objective-want) > 1e-9 {
				t.Errorf("a cap of %v, %s: got %s, want %v", limit, method, summary(got), want)
			}
		}
	}
	got := solve(t, threeRisks(8), core.Options{NBest: 3, Start: []float64{0, 0, 1}, Threads: 2})
	if !got.Ranking.Complete || len(got.RunnersUp) != 1 || math.Abs(got.RunnersUp[0].Objective+1) > 1e-9 {
		t.Errorf("only two items are within the cap: got %+v and %+v", got.Ranking, got.RunnersUp)
	}
}

func TestACapBelowTheLeastRiskSaysWhatThatIs(t *testing.T) {
	for _, method := range methods {
		p := threeRisks(0.5)
		p.K = 2
		got := solve(t, p, core.Options{Method: method})
		if least := got.LeastRisk; got.Status != core.Infeasible || !slices.Equal(got.Conflict, []string{"most_return"}) ||
			least == nil || !least.Proven || math.Abs(least.Variance-0.8) > 1e-9 || !strings.HasSuffix(got.Warnings[0], "allow is 0.8.") {
			t.Errorf("%s: got %s, %+v and %q", method, got.Status, least, got.Warnings)
		}
		p.Constraints = []core.Constraint{{Name: "half", Weights: []float64{1, 1, 1}, Max: new(0.5)}}
		if got := solve(t, p, core.Options{Method: method}); got.LeastRisk != nil || !slices.Equal(got.Conflict, []string{"half", "budget"}) {
			t.Errorf("%s, where the cap is not to blame: got %+v and %q", method, got.LeastRisk, got.Conflict)
		}
	}
}

func TestCapsThatCannotWorkAreRefusedByName(t *testing.T) {
	for start, change := range map[string]func(*core.Problem){
		"most_return.max_variance: must be given":     func(p *core.Problem) { p.MostReturn.MaxVariance = 0 },
		"most_return: cannot be combined with sharpe": func(p *core.Problem) { p.Sharpe = &core.Sharpe{} },
		"most_return: cannot be combined with an":     func(p *core.Problem) { p.Offset = new(1.0) },
		"most_return.benchmark_covariances: has 1":    func(p *core.Problem) { p.MostReturn.BenchmarkCovariances = []float64{1} },
		"most_return.benchmark_variance: is needed":   func(p *core.Problem) { p.MostReturn.BenchmarkCovariances = []float64{1, 0, 0} },
	} {
		p := threeRisks(1)
		change(p)
		if err := p.Validate(); err == nil || !strings.HasPrefix(err.Error(), start) {
			t.Errorf("got %v, want %q", err, start)
		}
	}
}

// Problems too large to enumerate are set against the other goal: a little more return must take more risk than the cap.
func TestNoFloorAboveTheMostReturnStaysWithinTheCap(t *testing.T) {
	for seed := range max(4, *seeds/4) {
		rng := testkit.Rand(seed)
		c := testkit.LongOnly(rng, 16+rng.IntN(15), 2+rng.IntN(5))
		if change := []func(*testkit.Case, *rand.Rand){testkit.Shorting, testkit.MinimumBuy, nil}[seed%3]; change != nil {
			change(c, rng)
		}
		means := testkit.Fill(len(c.Mu), func() float64 { return 2 + rng.NormFloat64() })
		clear(c.Mu)
		p := problemOf(c, seed%2 == 0)
		capped, limit := *p, *solve(t, p, core.Options{}).Objective*(1+[]float64{1e-4, 0.1, 1, 5}[seed%4])
		capped.Mu, capped.MostReturn = means, &core.MostReturn{MaxVariance: limit}
		highest := math.Inf(-1)
		got := solve(t, &capped, core.Options{Method: []core.Method{core.Auto, core.Exact}[seed/4%2], OnEvent: func(e core.Event) {
			if e.Bound != nil {
				highest = max(highest, *e.Bound)
			}
		}})
		if got.Status != core.Optimal || highest > *got.Objective+1e-9 {
			t.Fatalf("seed %d: got %s, and once the bound %v", seed, summary(got), highest)
		}
		for share, isWithin := range map[float64]bool{1 - 2e-6: true, 1 + 1e-4: false} {
			p.Constraints = []core.Constraint{{Weights: means, Min: new(-*got.Objective * share)}}
			if floored := solve(t, p, core.Options{}); isWithin != (floored.Objective != nil && *floored.Objective <= limit) {
				t.Errorf("seed %d, at %v of the return: got %s, with a cap of %v", seed, share, summary(floored), limit)
			}
		}
	}
}
