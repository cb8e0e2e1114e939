package pose

import (
	"cmp"
	"math"
	"slices"

	"dashqp/core"
	"dashqp/core/data/internal/meaning"
	"dashqp/core/internal/linalg"
	"dashqp/core/internal/problem"
	"dashqp/internal/message"
)

// setGoal makes the linear term, and sets the Sharpe ratio or the cap on risk if the goal has one.
func (a *applier) setGoal() error {
	p, m := a.problem, &a.meaning
	before := m.GoalOf(p)
	weight := *cmp.Or(a.ReturnWeight, &before.ReturnWeight)
	m.RiskFree = cmp.Or(a.RiskFree, m.RiskFree)
	if err := a.setMeans(); err != nil {
		return err
	}
	if a.ReturnWeight != nil {
		if err := meaning.CheckReturnWeight(weight); err != nil {
			return err
		}
	}
	goal := a.Goal
	switch {
	case goal == "" && a.MaxVolatility != nil:
		goal = meaning.MostReturn
	case goal == "" && (before.Kind == meaning.Sharpe || before.Kind == meaning.MostReturn):
		goal = before.Kind
	}
	var err error
	switch {
	case !slices.Contains([]string{"", meaning.LeastRisk, meaning.Sharpe, meaning.MostReturn}, goal):
		return message.UnknownName.Refuse("goal", "must be %s, %s or %s, not %.40q", meaning.LeastRisk, meaning.Sharpe, meaning.MostReturn, goal)
	case a.MaxVolatility != nil && goal != meaning.MostReturn:
		return message.NotApplicable.Refuse("max_volatility", "applies only to the most return at a given risk; remove it, or change {@goal}")
	case weight != 0 && m.Means == nil:
		return message.Missing.Refuse("return_weight", "needs mean returns, which this file does not give")
	case goal == meaning.Sharpe:
		err = a.seekSharpe(weight)
	case goal == meaning.MostReturn:
		err = a.seekMostReturn(weight)
	case goal == meaning.LeastRisk || m.Means != nil && (a.ReturnWeight != nil || len(a.ExpectedReturns) > 0):
		a.seekLeastRisk(weight)
	}
	m.SetGoal(p, weight)
	return err
}

// hasOwnBenchmark reports whether only the problem's cap on risk knows of a benchmark, as in a problem file.
func (a *applier) hasOwnBenchmark() bool {
	return a.meaning.Benchmark == nil && a.problem.MostReturn != nil && a.problem.MostReturn.BenchmarkCovariances != nil
}

func (a *applier) seekLeastRisk(returnWeight float64) {
	p := a.problem
	mu, offset := a.meaning.Mu(len(p.Mu), returnWeight), (*float64)(nil)
	if a.hasOwnBenchmark() {
		tracking := (*problem.Problem)(p).LeastRisk()
		linalg.Axpy(1, tracking.Mu, mu)
		if returnWeight == 0 {
			offset = tracking.Offset
		}
	}
	p.Mu, p.Offset, p.Observations, p.Sharpe, p.MostReturn = mu, offset, nil, nil, nil
}

// takeMeans makes the mean returns the linear term, for the named goal. A problem file's mu is taken for them.
func (a *applier) takeMeans(goal string, returnWeight float64) error {
	switch m := a.meaning; {
	case returnWeight != 0:
		return message.NotApplicable.Refuse("goal", "%s cannot be combined with a weight on return", goal)
	case m.Means != nil:
		a.problem.Mu = slices.Clone(m.Means)
	case m.Estimator != "":
		return message.Missing.Refuse("goal", "%s needs mean returns, which this file does not give: add expected returns", goal)
	}
	return nil
}

func (a *applier) seekSharpe(returnWeight float64) error {
	p, m := a.problem, a.meaning
	if m.Benchmark != nil || a.hasOwnBenchmark() {
		return message.NotApplicable.Refuse("goal", "the best Sharpe ratio cannot be combined with tracking a benchmark")
	}
	if p.MostReturn = nil; p.Sharpe == nil || m.RiskFree != nil {
		p.Sharpe = &core.Sharpe{RiskFree: m.RiskFreeRate(p) / m.Periods()}
	}
	return a.takeMeans("the best Sharpe ratio", returnWeight)
}

// seekMostReturn moves a benchmark from the objective into the cap.
func (a *applier) seekMostReturn(returnWeight float64) error {
	p, m := a.problem, a.meaning
	goal := *cmp.Or(p.MostReturn, &core.MostReturn{})
	switch {
	case a.MaxVolatility != nil:
		goal.MaxVariance = *a.MaxVolatility * *a.MaxVolatility / m.Periods()
	case p.MostReturn == nil:
		return message.Missing.Refuse("max_volatility", "needs a number for this goal, such as 12%%")
	}
	switch {
	case m.Benchmark != nil:
		goal.BenchmarkVariance, goal.BenchmarkCovariances = m.Benchmark.Variance, m.Benchmark.Covariances
	case p.Offset != nil:
		return message.NotApplicable.Refuse("goal", "the most return cannot be sought in a problem file with an offset, whose mu is no mean return")
	}
	p.MostReturn, p.Sharpe, p.Offset, p.Observations = &goal, nil, nil, nil
	return a.takeMeans("the most return", returnWeight)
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
		means[j] = own.Value / m.Periods()
	}
	if j := slices.IndexFunc(means, func(mean float64) bool { return math.IsNaN(mean) || math.IsInf(mean, 0) }); j >= 0 {
		return message.Missing.Refuse("expected_returns", "needs a number for every item, since the file gives no mean returns, but has none for %q", (*problem.Problem)(a.problem).Name(j))
	}
	m.Means, m.OwnMeans = means, true
	return nil
}
