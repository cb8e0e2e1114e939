package core_test

import (
	"encoding/json"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats"

	"dashqp/core"
	"dashqp/core/internal/testkit"
	"dashqp/core/internal/testkit/posed"
)

func withRules(c *testkit.Ruled, dense bool) *core.Problem {
	p := posed.WithCounts(c, dense)
	p.Current, p.TradeCost = c.Current, c.TradeCost
	if !math.IsInf(c.MaxTurnover, 1) {
		p.MaxTurnover = &c.MaxTurnover
	}
	if !math.IsInf(c.MaxGross, 1) {
		p.MaxGross = &c.MaxGross
	}
	if c.Sharpe {
		p.Sharpe = &core.Sharpe{RiskFree: c.RiskFree}
	}
	if c.MaxVariance > 0 {
		p.MostReturn = &core.MostReturn{MaxVariance: c.MaxVariance}
	}
	if c.Index != nil {
		p.MostReturn.BenchmarkVariance = c.CappedVariance(make([]float64, len(c.Mu)))
		for _, row := range c.Sigma() {
			p.MostReturn.BenchmarkCovariances = append(p.MostReturn.BenchmarkCovariances, floats.Dot(row, c.Index))
		}
	}
	return p
}

// capRisk sets a cap from far below an item's variance to far above it.
func capRisk(c *testkit.Ruled, rng *rand.Rand) {
	item := make([]float64, len(c.Mu))
	item[rng.IntN(len(item))] = 1
	c.Mu = testkit.Fill(len(c.Mu), func() float64 { return 0.5 + rng.NormFloat64() })
	c.MaxVariance = (0.01 + c.CappedVariance(item)) * math.Exp(rng.NormFloat64()-0.5)
}

var goals = map[string]func(*testkit.Ruled, *rand.Rand){
	"least risk":    func(c *testkit.Ruled, _ *rand.Rand) { clear(c.Mu) },
	"mean-variance": func(*testkit.Ruled, *rand.Rand) {},
	"target return": func(c *testkit.Ruled, rng *rand.Rand) {
		c.Rows = append(c.Rows, testkit.Row{Weights: testkit.Fill(len(c.Mu), rng.NormFloat64), Min: rng.Float64() - 0.3, Max: math.Inf(1)})
		clear(c.Mu)
	},
	"tracking": func(c *testkit.Ruled, rng *rand.Rand) {
		index := testkit.Fill(len(c.Mu), func() float64 { return 2 * rng.Float64() / float64(len(c.Mu)) })
		for j, row := range c.Sigma() {
			c.Mu[j] = 0
			for i, v := range row {
				c.Mu[j] += 2 * v * index[i]
			}
		}
	},
	"most return": capRisk,
	"most return against an index": func(c *testkit.Ruled, rng *rand.Rand) {
		c.Index = testkit.Fill(len(c.Mu), func() float64 { return 2 * rng.Float64() / float64(len(c.Mu)) })
		capRisk(c, rng)
	},
	"sharpe": func(c *testkit.Ruled, rng *rand.Rand) {
		c.Sharpe, c.RiskFree, c.Mu = true, rng.Float64(), testkit.Fill(len(c.Mu), func() float64 { return 0.5 + rng.NormFloat64() })
		if rng.IntN(3) == 0 {
			testkit.Rows(c.Case, rng)
		}
	},
}

func ruledFault(c *testkit.Ruled, got core.Result, method core.Method, optimum float64) string {
	if math.IsInf(optimum, 1) {
		if got.Status != core.Infeasible || len(got.Conflict) == 0 {
			return "the problem is infeasible"
		}
		return ""
	}
	if got.Weights == nil || !c.Allows(got.Weights, 1e-9) {
		return "the weights are missing or break a limit"
	}
	value, rounding := c.Value(got.Weights), 1e-8*math.Abs(optimum)+1e-10
	switch {
	case math.Abs(*got.Objective-value) > rounding:
		return "the objective is not that of the weights"
	case value < optimum-10*rounding:
		return "the answer beats the enumeration"
	case got.Bound != nil && *got.Bound > optimum+rounding:
		return "the bound is above the optimum"
	case got.Status == core.Optimal && value > optimum+1e-6*math.Abs(optimum)+rounding:
		return "the answer is not optimal"
	case got.Status != core.Optimal && (method != core.Dash || got.Status != core.ReducedOptimal):
		return "there is no proof"
	}
	return ""
}

func TestEveryGoalWithEveryRuleAgreesWithEnumeration(t *testing.T) {
	infeasible, count := 0, 0
	for goal, aim := range goals {
		for _, rule := range testkit.Rules {
			for seed := range *seeds / 4 {
				c := rule.Make(seed)
				if seed%3 == 2 && goal != "sharpe" {
					testkit.Singular(c.Case, testkit.Rand(seed))
				}
				aim(c, testkit.Rand(-seed))
				optimum, p := c.Least(), withRules(c, seed%2 == 0)
				count++
				if math.IsInf(optimum, 1) {
					infeasible++
				}
				for _, method := range methods {
					got := solve(t, p, core.Options{Method: method})
					if wrong := ruledFault(c, got, method, optimum); wrong != "" {
						file, _ := json.Marshal(p)
						t.Errorf("%s with %s, seed %d, %s: %s\nwant %v, got %s\n%s", goal, rule.Name, seed, method, wrong, optimum, summary(got), file)
						break
					}
				}
			}
		}
	}
	if infeasible < count/20 || infeasible > count/2 {
		t.Errorf("%d of %d cases are infeasible, so one outcome is hardly tested", infeasible, count)
	}
}

func summary(r core.Result) string {
	value := func(v *float64) any {
		if v == nil {
			return nil
		}
		return *v
	}
	return fmt.Sprint(r.Status, " at ", value(r.Objective), " with the bound ", value(r.Bound), r.Weights)
}

func TestRulesAreNamedInConflicts(t *testing.T) {
	for words, c := range map[string]struct {
		change func(*core.Problem)
		names  []string
	}{
		"a turnover of at most 30%": {func(p *core.Problem) {
			p.Current, p.MaxTurnover = []float64{0.25, 0.25, 0.25, 0.25}, new(0.3)
		}, []string{"k", "max_turnover"}},
		"at most 40% cannot take holdings that sum to 200% to a budget of 100%": {func(p *core.Problem) {
			p.Current, p.MaxTurnover = []float64{0.5, 0.5, 0.5, 0.5}, new(0.4)
		}, []string{"max_turnover", "budget"}},
		"at most 90% cannot hold a budget of 100%": {func(p *core.Problem) { p.MaxGross = new(0.9) }, []string{"max_gross", "budget"}},
		`at most 1 of "all"`: {func(p *core.Problem) {
			p.Upper, p.Counts = []float64{0.6}, []core.Count{{Name: "all", Max: new(1)}}
		}, []string{"all", "upper", "budget"}},
		"at least 3 holdings, but k is 2": {func(p *core.Problem) {
			p.MinBuy, p.Counts = []float64{0.1}, []core.Count{{Name: "holdings", Min: new(3)}}
		}, []string{"holdings", "k"}},
		"beat the risk-free rate": {func(p *core.Problem) {
			p.Mu, p.Sharpe = []float64{0.01, 0.02, 0.03, 0.02}, &core.Sharpe{RiskFree: 0.03}
		}, []string{"sharpe"}},
	} {
		for _, method := range methods {
			p := fourAssets()
			c.change(p)
			got := solve(t, p, core.Options{Method: method})
			if got.Status != core.Infeasible || !slices.Equal(got.Conflict, c.names) || !strings.Contains(strings.Join(got.Warnings, " "), words) {
				t.Errorf("%s: got %s, %q, %q; want %q with %q", method, got.Status, got.Conflict, got.Warnings, c.names, words)
			}
		}
	}
}

func TestRulesThatCannotWorkAreRefusedByName(t *testing.T) {
	for start, change := range map[string]func(*core.Problem){
		"counts[0].min: needs min_buy": func(p *core.Problem) { p.Counts = []core.Count{{Min: new(2)}} },
		"counts[0].items[1]":           func(p *core.Problem) { p.Counts = []core.Count{{Items: []int{0, 4}}} },
		"current":                      func(p *core.Problem) { p.Current = []float64{1} },
		"trade_cost":                   func(p *core.Problem) { p.TradeCost = []float64{-0.1} },
		"sharpe: needs a budget":       func(p *core.Problem) { p.Sharpe, p.Budget = &core.Sharpe{}, nil },
		"sharpe: cannot be combined":   func(p *core.Problem) { p.Sharpe, p.Offset = &core.Sharpe{}, new(1.0) },
		"sharpe: with a minimum":       func(p *core.Problem) { p.Sharpe, p.Lower, p.MinBuy = &core.Sharpe{}, nil, []float64{0.1} },
	} {
		p := fourAssets()
		change(p)
		if err := p.Validate(); err == nil || !strings.HasPrefix(err.Error(), start) {
			t.Errorf("got %v, want %q", err, start)
		}
	}
}

func TestTheSharpeRatioWithNoBox(t *testing.T) {
	p := fourAssets()
	p.K, p.Lower, p.Mu, p.Sharpe = 4, nil, []float64{2, 3, 0.5, 1}, &core.Sharpe{RiskFree: 1}
	// For independent items, the best squared ratio is the sum of the items' own.
	if got, want := solve(t, p, core.Options{}), -math.Sqrt(1+4.0/2+0.25/3); got.Status != core.Optimal || math.Abs(*got.Objective-want) > 1e-9 {
		t.Errorf("got %s, want %v", summary(got), want)
	}
	p.Sharpe.RiskFree = 2.9
	if got := solve(t, p, core.Options{}); got.Status != core.Inaccurate || !strings.Contains(got.Warnings[0], "keeps rising") {
		t.Errorf("above the least-risk return: got %s, %q", summary(got), got.Warnings)
	}
	p.Sigma[1][1], p.Lower = 0, []float64{0}
	if got := solve(t, p, core.Options{}); got.Status != core.Unbounded || got.Objective != nil {
		t.Errorf("with a riskless gain: got %s", summary(got))
	}
}
