// Package describe restates an answer in a person's terms: risks, returns, trades and coefficients.
package describe

import (
	"math"

	"dashqp/core"
	"dashqp/core/data/internal/meaning"
	"dashqp/core/internal/linalg"
	"dashqp/core/internal/problem"
	"dashqp/internal/message"
)

// Figures restate an answer in a person's terms. Those that do not apply are nil.
type Figures struct {
	// Yearly says that returns and risks are per year, and not per period.
	Yearly bool `json:"yearly,omitempty"`
	// Realised is measured on the history's own returns.
	Realised *Performance `json:"realised,omitempty"`
	// EqualWeight is Realised for the same weight on every asset of the history.
	EqualWeight *Performance `json:"equal_weight,omitempty"`
	// RiskShares are each item's share of the variance, or of the tracking variance if there
	// is a benchmark. They sum to 1, and a hedge's is negative. They are measured on the
	// history's returns, and follow from the problem's covariance if there are none.
	RiskShares []float64 `json:"risk_shares,omitempty"`
	// The next four follow from the problem's covariance, and so are its estimator's.
	Return     *float64 `json:"return,omitempty"`
	Volatility *float64 `json:"volatility,omitempty"`
	// Sharpe is net of RiskFree. Like every return and risk here, it is before trading costs.
	Sharpe        *float64 `json:"sharpe,omitempty"`
	TrackingError *float64 `json:"tracking_error,omitempty"`

	// RiskFree is the rate in each Sharpe ratio.
	RiskFree float64 `json:"risk_free,omitempty"`
	Trading

	// Coefficients are in the table's units, one for each item.
	Coefficients []float64 `json:"coefficients,omitempty"`
	Intercept    *float64  `json:"intercept,omitempty"`
	RSS          *float64  `json:"rss,omitempty"`
	R2           *float64  `json:"r2,omitempty"`
	AdjustedR2   *float64  `json:"adjusted_r2,omitempty"`
	// Rank counts the independent predictors among those chosen. It needs the
	// problem's observations, without which all count as independent.
	Rank *int `json:"rank,omitempty"`
	// BIC is n·ln(RSS/n) + ln(n) for each independent predictor and the intercept.
	BIC *float64 `json:"bic,omitempty"`
	// AIC is BIC with 2 in place of ln(n).
	AIC *float64 `json:"aic,omitempty"`
	// Cp is Mallows's: RSS/[Regression.ErrorVariance] − n, + 2 for each independent predictor and the intercept.
	Cp *float64 `json:"cp,omitempty"`
	// Penalty is the ridge's, which RSS leaves out. A count of predictors overstates the
	// freedom of such a fit, so it has no AdjustedR2, BIC, AIC or Cp.
	Penalty *float64 `json:"penalty,omitempty"`
	// CVRMSE and CVStandardError are the held-out error of this size, which only a cross-validation sets.
	CVRMSE          *float64 `json:"cv_rmse,omitempty"`
	CVStandardError *float64 `json:"cv_se,omitempty"`
}

// FiguresOf restates weights that have the given objective on p.
func FiguresOf(m meaning.Meaning, p *core.Problem, weights []float64, objective float64) (Figures, error) {
	m = withGoal(m, p)
	if err := m.Check(len(p.Mu)); err != nil {
		return Figures{}, err
	}
	if len(weights) != len(p.Mu) {
		return Figures{}, message.WrongLength.Refuse("weights", "has %d numbers, but there are %d items", len(weights), len(p.Mu))
	}
	if m.Regression != nil {
		return describeFit(m, p, weights, objective)
	}
	periods := m.Periods()
	variance := varianceOf(p, weights, objective)
	volatility := math.Sqrt(variance * periods)
	f := Figures{Yearly: m.PeriodsPerYear > 0, Volatility: &volatility, RiskFree: m.RiskFreeRate(p), Trading: TradingOf(m, p, weights)}
	if m.Means != nil {
		f.Return = new(linalg.Dot(m.Means, weights) * periods)
		f.Sharpe = problem.Finite((*f.Return - f.RiskFree) / volatility)
	}
	if b := m.Benchmark; b != nil {
		f.TrackingError = new(math.Sqrt(periods * max(0, variance-2*linalg.Dot(b.Covariances, weights)+b.Variance)))
	}
	if m.Returns != nil {
		f.Realised = realised(m.Returns, weights, periods, f.RiskFree)
		if m.Returns.EqualWeight != nil {
			f.EqualWeight = performanceOf(m.Returns.EqualWeight, m.Returns.Index, periods, f.RiskFree)
		}
	}
	f.RiskShares = riskShares(m, p, weights)
	return f, nil
}

// withGoal adds what a problem file says by asking for the most return: its mu is the means, and its cap may have an index.
func withGoal(m meaning.Meaning, p *core.Problem) meaning.Meaning {
	goal := p.MostReturn
	if goal != nil && m.Means == nil {
		m.Means = p.Mu
	}
	if goal != nil && m.Benchmark == nil && goal.BenchmarkCovariances != nil {
		m.Benchmark = &meaning.Benchmark{Variance: goal.BenchmarkVariance, Covariances: goal.BenchmarkCovariances}
	}
	return m
}

// varianceOf is x'Σx, from the objective that the weights have on p, if that has it.
func varianceOf(p *core.Problem, weights []float64, objective float64) float64 {
	if p.MostReturn != nil {
		return max(0, sigmaForm(p, weights))
	}
	gain := linalg.Dot(p.Mu, weights)
	for j, weight := range weights {
		gain -= problem.OfItem(p.TradeCost, j, 0) * math.Abs(weight-problem.OfItem(p.Current, j, 0))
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
	return linalg.Dot(covariancesWith(meaning.Meaning{}, p, weights, linalg.Support(weights)), weights)
}
