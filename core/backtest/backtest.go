// Package backtest runs a walk-forward test: it fits a portfolio on a window of a
// history, holds it while prices move, and fits again on the window that ends there.
package backtest

import (
	"cmp"
	"time"

	"dashqp/core"
	"dashqp/core/data"
	"dashqp/core/internal/pace"
	"dashqp/internal/message"
	"dashqp/internal/verdict"
)

// Plan is the test's calendar, counted in returns.
type Plan struct {
	// Window is how many returns each solve sees: those just before its rebalance.
	Window int `json:"window"`
	// Every is how many returns pass between rebalances.
	Every int `json:"every"`
}

// Test advances in slices, like a [core.Solver], and is not safe for concurrent
// use. The time limit of its options is for each rebalance.
type Test struct {
	template *core.Problem
	meaning  data.Meaning
	limits   data.Limits
	plan     Plan
	options  core.Options

	portfolio, equalWeight account
	rebalances             []Rebalance
	// fit is the rebalance in hand, or the last one once its solver is nil.
	fit   fit
	ended bool
	err   error
}

// fit is the problem of one window.
type fit struct {
	problem *core.Problem
	meaning data.Meaning
	solver  *core.Solver
}

// New prepares a test of the limits on the history in m. p is the history's problem
// before the limits are applied. Its Σ, Mu and Offset are not read, since each window
// has its own, and so a weight on return belongs in the limits.
// Call [Test.Stop] to abandon the test. An error is a [*core.InputError].
func New(p *core.Problem, m data.Meaning, limits data.Limits, plan Plan, o core.Options) (*Test, error) {
	if m.Returns == nil {
		return nil, message.Missing.Refuse("file", "a walk-forward test needs a history of prices or returns")
	}
	periods := m.Returns.Periods()
	switch {
	case plan.Window < data.MinWindow:
		return nil, message.Missing.Refuse("window", "is %d, but a covariance needs at least %d returns", plan.Window, data.MinWindow)
	case plan.Window >= periods:
		return nil, message.OutOfRange.Refuse("window", "is %d, which leaves none of the history's %d returns to test on", plan.Window, periods)
	case plan.Every < 1:
		return nil, message.OutOfRange.Refuse("every", "is %d, but must be at least 1", plan.Every)
	case limits.Current != nil && limits.Current.Unit == "shares":
		return nil, message.NotApplicable.Refuse("current", "shares are valued at the last prices, which a test may not see; give weights or amounts")
	}
	plan.Every = min(plan.Every, periods)
	return &Test{template: p, meaning: m, limits: limits, plan: plan, options: o}, nil
}

// Step works for about the given time, and reports whether the test has ended.
func (t *Test) Step(slice time.Duration) (done bool) {
	end := pace.Now() + slice
	for !t.ended {
		switch {
		case t.fit.solver == nil:
			t.err = t.beginFit()
		case t.fit.solver.Step(end - pace.Now()):
			t.err = t.rebalance()
		}
		t.ended = t.err != nil || t.portfolio.isRuined() || t.now() == t.meaning.Returns.Periods()
		if pace.Now() >= end {
			break
		}
	}
	return t.ended
}

// Stop ends the test and keeps the rebalances that are done. The solve in hand is
// dropped, since it has not had the time that the others had.
func (t *Test) Stop() {
	if t.fit.solver != nil {
		t.fit.solver.Stop()
	}
	t.ended = true
}

// Progress counts the rebalances that are done, and those that the whole test has.
func (t *Test) Progress() (done, planned int) {
	tested := t.meaning.Returns.Periods() - t.plan.Window
	return len(t.rebalances), (tested + t.plan.Every - 1) / t.plan.Every
}

// now is the index of the first return that has not been held yet.
func (t *Test) now() int { return t.plan.Window + len(t.portfolio.returns) }

func (t *Test) beginFit() error {
	window, err := t.meaning.Window(t.now()-t.plan.Window, t.now())
	if err != nil {
		return err
	}
	p, estimated := *t.template, window.Problem
	p.Sigma, p.Factors, p.Mu, p.Offset = estimated.Sigma, estimated.Factors, estimated.Mu, estimated.Offset
	t.fit.problem, t.fit.meaning, err = t.limits.Pose(&p, window.Meaning)
	if err != nil {
		return err
	}
	if t.rebalances == nil {
		t.openAccounts(t.fit.problem, t.fit.meaning)
	}
	options := t.options
	t.fit.problem.Current = t.portfolio.holdings()
	if t.portfolio.isInvested() {
		options.Start = t.fit.problem.Current
	} else {
		// Buying from cash turns the whole budget over, which no usual cap allows.
		t.fit.problem.MaxTurnover = nil
	}
	t.fit.solver, err = core.NewSolver(t.fit.problem, options)
	return err
}

// openAccounts starts the portfolio and equal weights alike: from the current holdings, or else from cash.
func (t *Test) openAccounts(p *core.Problem, m data.Meaning) {
	costRates := p.TradeCost
	if m.TradeCost != nil {
		// The problem has only the objective's share of this rate.
		costRates = []float64{*m.TradeCost}
	}
	t.portfolio = newAccount(len(p.Mu), p.Current, costRates)
	t.equalWeight = newAccount(len(p.Mu), p.Current, costRates)
}

// rebalance trades to the answer, if there is one, and holds until the next rebalance.
func (t *Test) rebalance() error {
	result, err := t.fit.solver.Result()
	t.fit.solver = nil
	if err != nil {
		return err
	}
	at, history := t.now(), t.meaning.Returns
	end := min(at+t.plan.Every, history.Periods())
	r := Rebalance{At: at, Status: result.Status, Weights: t.portfolio.holdings()}
	r.Warnings, r.Messages = verdict.Warnings(t.fit.problem, t.fit.meaning, result)
	if result.Weights != nil && result.Status != core.Unbounded {
		figures, err := t.fit.meaning.Describe(t.fit.problem, result.Weights, *result.Objective)
		if err != nil {
			return err
		}
		r.Weights, r.Gap, r.Promised = result.Weights, result.Gap, cmp.Or(figures.TrackingError, figures.Volatility)
	} else {
		r.Unchanged = true
	}
	r.Turnover, r.Cost = t.portfolio.trade(r.Weights)
	gross := t.portfolio.hold(history.Assets, at, end)
	r.Periods = len(gross)
	r.Realised = riskOf(t.performance(gross, at))
	t.rebalances = append(t.rebalances, r)

	t.equalWeight.trade(equalWeights(len(history.Assets)))
	t.equalWeight.hold(history.Assets, at, at+r.Periods)
	t.rebalances[len(t.rebalances)-1].SoFar = new(t.scores())
	return nil
}

// performance describes a series that starts with the return at first.
func (t *Test) performance(series []float64, first int) *data.Performance {
	var index []float64
	if all := t.meaning.Returns.Index; all != nil {
		index = all[first : first+len(series)]
	}
	return t.fit.meaning.Performance(t.fit.problem, series, index)
}

func riskOf(p *data.Performance) *float64 {
	if p == nil {
		return nil
	}
	return cmp.Or(p.TrackingError, &p.Volatility)
}
