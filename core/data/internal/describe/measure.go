package describe

import (
	"math"

	"dashqp/core"
	"dashqp/core/data/internal/meaning"
	"dashqp/core/internal/problem"
)

// Measure turns an objective, or a bound on it, into the quantity that a person
// knows: (Factor·(objective + Offset))^Power. It never falls as the objective
// rises, so a lower bound stays one, unless it is Maximised.
type Measure struct {
	// Name is "volatility", "tracking error", "RSS", "Sharpe ratio", "return", "objective plus offset" or
	// "objective". With trading costs it may be "variance plus costs", "tracking variance plus costs",
	// "Sharpe ratio after costs" or "return after costs", and with a ridge it is "RSS plus penalty".
	Name   string  `json:"name"`
	Offset float64 `json:"offset"`
	Factor float64 `json:"factor"`
	Power  float64 `json:"power"`
	// NonNegative says that the quantity is never below 0, so a bound of 0 says nothing.
	NonNegative bool `json:"non_negative,omitempty"`
	// Maximised says that the quantity is −Factor·objective instead, so that more is
	// better and the bound is an upper one.
	Maximised bool `json:"maximised,omitempty"`
	// Share says that it is written as a percentage.
	Share bool `json:"share,omitempty"`
	// Shrunk says that it is a shrinking estimator's figure, and not the data's own.
	Shrunk bool `json:"shrunk,omitempty"`
}

// MeasureOf is the quantity that p minimises.
func MeasureOf(m meaning.Meaning, p *core.Problem) Measure {
	risk := Measure{Factor: m.Periods(), Power: 0.5, NonNegative: true, Share: true, Shrunk: m.Shrunk()}
	volatility, tracking, afterCosts := "volatility", "tracking error", ""
	if (*problem.Problem)(p).HasTradeCost() {
		// The root of a sum with costs in it would pass for a risk.
		risk.Power, risk.Share = 1, false
		volatility, tracking, afterCosts = "variance plus costs", "tracking variance plus costs", " after costs"
	}
	isPortfolio := m.Means != nil || m.Estimator != ""
	goal := m.GoalOf(p).Kind
	switch offset := m.Offset(p); {
	case goal == meaning.Sharpe:
		return Measure{Name: "Sharpe ratio" + afterCosts, Factor: math.Sqrt(m.Periods()), Power: 1, Maximised: true, Shrunk: m.Shrunk()}
	case goal == meaning.MostReturn:
		// No estimator shrinks the means.
		return Measure{Name: "return" + afterCosts, Factor: m.Periods(), Power: 1, Maximised: true, Share: true}
	case m.Regression != nil && m.Regression.Ridge > 0:
		return Measure{Name: "RSS plus penalty", Offset: *offset, Factor: 1, Power: 1, NonNegative: true}
	case m.Regression != nil:
		return Measure{Name: "RSS", Offset: *offset, Factor: 1, Power: 1, NonNegative: true}
	case offset != nil:
		risk.Name, risk.Offset = tracking, *offset
		return risk
	case p.Offset != nil:
		return Measure{Name: "objective plus offset", Offset: *p.Offset, Factor: 1, Power: 1, NonNegative: true}
	case isPortfolio && !m.Plain && goal == meaning.LeastRisk:
		risk.Name = volatility
		return risk
	}
	return Measure{Name: "objective", Factor: 1, Power: 1, Shrunk: m.Shrunk()}
}

// Of converts an objective or a bound.
func (m Measure) Of(objective float64) float64 {
	if m.Maximised {
		return -m.Factor * objective
	}
	if !m.NonNegative {
		return objective
	}
	return math.Pow(m.Factor*max(0, objective+m.Offset), m.Power)
}
