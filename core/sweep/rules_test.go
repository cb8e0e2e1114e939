package sweep_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"dashqp/core"
	"dashqp/core/data"
	"dashqp/core/internal/testkit"
	"dashqp/core/sweep"
)

// ruledMarket seeks the least variance plus costs.
func ruledMarket(rule testkit.Rule, seed int) (*testkit.Ruled, *core.Problem, data.Meaning) {
	c := rule.Make(seed)
	clear(c.Mu)
	p := &core.Problem{
		Sigma: c.Sigma(), Mu: c.Mu, K: c.K, Lower: c.Lower, Upper: c.Upper, MinBuy: c.MinBuy, Budget: new(1.0),
		Current: c.Current, TradeCost: c.TradeCost, MaxTurnover: new(min(c.MaxTurnover, 100)), MaxGross: new(min(c.MaxGross, 100)),
	}
	clear(c.Hold)
	for _, count := range c.Counts {
		p.Counts = append(p.Counts, core.Count{Items: count.Items, Min: &count.Min, Max: &count.Max})
	}
	return c, p, data.Meaning{Means: testkit.Fill(len(c.Mu), testkit.Rand(-seed).Float64)}
}

func checkRuledPoint(t *testing.T, name string, c *testkit.Ruled, point sweep.Point) {
	t.Helper()
	optimum, x := c.Least(), make([]float64, len(c.Mu))
	if math.IsInf(optimum, 1) {
		if point.Status != core.Infeasible || point.Items != nil {
			t.Errorf("%s: %+v should be infeasible", name, point)
		}
		return
	}
	variance := 0.0
	for i, item := range point.Items {
		x[item] = point.Weights[i]
		for j, other := range point.Items {
			variance += point.Weights[i] * point.Weights[j] * c.Sigma()[item][other]
		}
	}
	if point.Status != core.Optimal || !c.Allows(x, 1e-9) || math.Abs(c.Value(x)-optimum) > 2e-6*math.Abs(optimum) {
		t.Errorf("%s: %+v misses the optimum %g", name, point, optimum)
	} else if got := *point.Figures.Volatility; math.Abs(got*got-variance) > 1e-8*variance {
		t.Errorf("%s: the volatility is %g, not %g", name, got, math.Sqrt(variance))
	}
}

func TestSizesKeepEveryRuleWithEitherGoal(t *testing.T) {
	for _, rule := range testkit.Rules {
		for seed := range 8 {
			c, p, m := ruledMarket(rule, seed)
			if seed%2 == 1 {
				c.Sharpe, c.RiskFree, c.Mu = true, 0.25, m.Means
				p.Sharpe, p.Mu = &core.Sharpe{RiskFree: 0.25}, m.Means
			}
			points, _ := finish(sweep.Sizes(p, m, sweep.Range{To: 3}, core.Options{}, nil))
			for _, point := range points {
				c.K = point.K
				checkRuledPoint(t, rule.Name, c, point)
			}
		}
	}
}

func TestFrontiersKeepEveryRule(t *testing.T) {
	for _, rule := range testkit.Rules {
		for seed := range 4 {
			c, p, m := ruledMarket(rule, seed)
			points, _ := finish(sweep.Frontier(p, m, sweep.Targets{Points: 3}, core.Options{}, nil))
			rows := c.Rows
			for _, point := range slices.DeleteFunc(points, func(point sweep.Point) bool { return point.Unconstrained }) {
				c.Rows = slices.Clone(rows)
				if point.TargetReturn != nil {
					c.Rows = append(c.Rows, testkit.Row{Weights: m.Means, Min: *point.TargetReturn, Max: math.Inf(1)})
				}
				checkRuledPoint(t, rule.Name, c, point)
			}
		}
	}
	_, p, m := market(0)
	p.Sharpe = &core.Sharpe{}
	if _, err := sweep.Frontier(p, m, sweep.Targets{}, core.Options{}, nil); err == nil || !strings.HasPrefix(err.Error(), "sharpe: ") {
		t.Errorf("got %v", err)
	}
}
