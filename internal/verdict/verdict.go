// Package verdict decides what a result means for a person: what has been shown, the
// figures as they may be quoted, and what to try next. The command and the page only word it.
package verdict

import (
	"slices"

	"dashqp/core"
	"dashqp/core/data"
)

// Code is a result's status, or the code of the message that tells it more exactly.
type Code string

// The codes that refine a status.
const (
	// NoExcessReturn is infeasible only because nothing beats the risk-free rate.
	NoExcessReturn Code = "no_excess_return"
	// SharpeUnbounded is unbounded through a portfolio with no risk, which no bound need cure.
	SharpeUnbounded Code = "sharpe_unbounded"
	// SharpeNotAttained is inaccurate only because no portfolio has the best ratio.
	SharpeNotAttained Code = "sharpe_not_attained"
	// CapBelowLeastRisk is infeasible only because of the cap on risk.
	CapBelowLeastRisk Code = "cap_below_least_risk"
	// SolverFault is stopped by a bug.
	SolverFault Code = "solver_fault"
)

// Step is something to try next.
type Step string

// The steps, each of which states another problem.
const (
	// LeastRisk replaces a Sharpe ratio that has no positive value.
	LeastRisk Step = "least_risk"
	// RaiseCap replaces a cap that is below the least risk.
	RaiseCap Step = "raise_cap"
	// Ridge gives a regression a strong bound.
	Ridge Step = "ridge"
	// FactorModel does so for a history.
	FactorModel Step = "factor_model"
)

const (
	// wideGap is one that more time is unlikely to close.
	wideGap = 0.05
	// offeredRidge is enough to give the solver a bound, and shrinks a lone coefficient by only a tenth.
	offeredRidge = 0.1
)

// Verdict is the meaning of one result.
type Verdict struct {
	Code Code `json:"code" ts:"Status | Code"`
	// Standing is nil if there is no answer, or no best one.
	Standing *Standing `json:"standing,omitempty"`
	// LeastRisk is the least volatility or tracking error that the other limits allow, where the cap is below it.
	// It has a bound only if it is not proven.
	LeastRisk *Standing `json:"least_risk,omitempty"`
	// Size is the most items that a choice may have.
	Size int `json:"size"`
	// Kept counts the items that the filter left.
	Kept int `json:"kept"`
	// Next is empty if there is nothing to suggest. Ridge and Cap are the ones to try with their steps.
	Next  Step    `json:"next,omitempty"`
	Ridge float64 `json:"ridge,omitempty"`
	Cap   float64 `json:"cap,omitempty"`
}

// Of judges a result of p, whose answer has the given figures. It does not read Σ.
func Of(p *core.Problem, m data.Meaning, result core.Result, figures data.Figures) Verdict {
	v := Verdict{Code: CodeOf(result.Status, result.Messages), Size: min(p.K, len(p.Mu))}
	if rounds := len(result.Kept); rounds > 0 {
		v.Kept = len(result.Kept[rounds-1])
	}
	if result.Objective != nil && result.Status != core.Unbounded {
		v.Standing = StandingOf(m.Measure(p), result.Objective, result.Bound, result.Status, figures)
	}
	switch {
	case result.LeastRisk != nil:
		v.Code, v.LeastRisk = CapBelowLeastRisk, leastRiskOf(p, m, *result.LeastRisk)
		v.Next, v.Cap = RaiseCap, rounded(riskOf(m, result.LeastRisk.Variance), capDigits, up)
	case v.Code == NoExcessReturn:
		v.Next = LeastRisk
	case v.Standing == nil || v.Code != Code(result.Status) || !hasWideGap(result):
	case m.Regression != nil && m.Regression.Ridge == 0:
		v.Next, v.Ridge = Ridge, offeredRidge
	case m.Estimator == "ledoit-wolf" || m.Estimator == "sample":
		v.Next = FactorModel
	}
	return v
}

// CodeOf is the verdict's code alone.
func CodeOf(status core.Status, messages []core.Message) Code {
	for _, m := range messages {
		if slices.Contains([]Code{NoExcessReturn, SharpeUnbounded, SharpeNotAttained, SolverFault}, Code(m.Code)) {
			return Code(m.Code)
		}
	}
	return Code(status)
}

func hasWideGap(result core.Result) bool {
	if result.Gap == nil {
		// The filter's method seeks no bound on the whole problem, so it has no gap to be wide.
		return result.Method != core.Dash
	}
	return *result.Gap > wideGap
}
