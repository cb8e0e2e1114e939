package data

import (
	"cmp"
	"math"
	"slices"

	"dashqp/core"
	"dashqp/core/internal/linalg"
)

const leastRisk, bestSharpe = "least-risk", "sharpe"

// setGoal makes the linear term, and the Sharpe ratio if that is the objective.
func (a *applier) setGoal() error {
	p, m := a.problem, &a.meaning
	weight := *cmp.Or(a.ReturnWeight, new(m.returnWeight(p)))
	m.RiskFree = cmp.Or(a.RiskFree, m.RiskFree)
	if err := a.setMeans(); err != nil {
		return err
	}
	if a.ReturnWeight != nil {
		if err := checkReturnWeight(weight); err != nil {
			return err
		}
	}
	switch {
	case a.Goal != "" && a.Goal != leastRisk && a.Goal != bestSharpe:
		return refuse("goal", "must be %s or %s, not %.40q", leastRisk, bestSharpe, a.Goal)
	case weight != 0 && m.Means == nil:
		return refuse("return_weight", "needs mean returns, which this file does not give")
	case a.Goal == bestSharpe || a.Goal == "" && p.Sharpe != nil:
		return a.seekSharpe(weight)
	case a.Goal == leastRisk || m.Means != nil && (a.ReturnWeight != nil || len(a.ExpectedReturns) > 0):
		p.Mu, p.Offset, p.Observations, p.Sharpe = m.mu(len(p.Mu), weight), nil, nil, nil
	}
	return nil
}

// seekSharpe takes a problem file's mu for its mean returns.
func (a *applier) seekSharpe(returnWeight float64) error {
	p, m := a.problem, a.meaning
	switch {
	case m.Benchmark != nil:
		return refuse("goal", "the best Sharpe ratio cannot be combined with tracking a benchmark")
	case returnWeight != 0:
		return refuse("goal", "the best Sharpe ratio cannot be combined with a weight on return")
	case m.Means != nil:
		p.Mu = slices.Clone(m.Means)
	case m.Estimator != "":
		return refuse("goal", "the best Sharpe ratio needs mean returns, which this file does not give: add expected returns")
	}
	if p.Sharpe == nil || m.RiskFree != nil {
		p.Sharpe = &core.Sharpe{RiskFree: m.riskFree(p) / m.periods()}
	}
	return nil
}

func (a *applier) setMeans() error {
	if len(a.ExpectedReturns) == 0 {
		return nil
	}
	m := &a.meaning
	means := slices.Repeat([]float64{math.NaN()}, len(a.problem.Mu))
	copy(means, m.Means)
	for _, own := range a.ExpectedReturns {
		j, err := a.find("expected_returns", own.Item)
		if err != nil {
			return err
		}
		means[j] = own.Value / m.periods()
	}
	if j := slices.IndexFunc(means, func(mean float64) bool { return finite(mean) == nil }); j >= 0 {
		return refuse("expected_returns", "needs a number for every item, since the file gives no mean returns, but has none for %q", nameOf(a.problem, j))
	}
	m.Means, m.OwnMeans = means, true
	return nil
}

// returnWeight is the W of a problem that minimises variance − W·return, and otherwise 0.
func (m Meaning) returnWeight(p *core.Problem) float64 {
	size := linalg.Dot(m.Means, m.Means)
	if size == 0 || p.Sharpe != nil {
		return 0
	}
	weighted := slices.Clone(p.Mu)
	linalg.Axpy(-1, m.mu(len(p.Mu), 0), weighted)
	return linalg.Dot(weighted, m.Means) / size
}

// riskFree is the rate in the unit that people see.
func (m Meaning) riskFree(p *core.Problem) float64 {
	switch {
	case m.RiskFree != nil:
		return *m.RiskFree
	case p != nil && p.Sharpe != nil:
		return p.Sharpe.RiskFree * m.periods()
	}
	return 0
}

// varianceOf is x'Σx, from the objective that the weights have on p.
func varianceOf(p *core.Problem, weights []float64, objective float64) float64 {
	gain := linalg.Dot(p.Mu, weights)
	for j, weight := range weights {
		gain -= entryOf(p.TradeCost, j) * math.Abs(weight-entryOf(p.Current, j))
	}
	if p.Sharpe == nil {
		return max(0, objective+gain)
	}
	if objective == 0 {
		return sigmaForm(p, weights)
	}
	volatility := (p.Sharpe.RiskFree - gain) / objective
	return volatility * volatility
}

// sigmaForm is x'Σx from Σ itself, or 0 if that is absent.
func sigmaForm(p *core.Problem, weights []float64) float64 {
	if p.Sigma == nil && p.Factors == nil {
		return 0
	}
	return linalg.Dot(Meaning{}.covariancesWith(p, weights, support(weights)), weights)
}

// entryOf reads one number for all items, or one for each. It is 0 if there are none.
func entryOf(values []float64, item int) float64 {
	if len(values) == 0 {
		return 0
	}
	return values[min(item, len(values)-1)]
}
