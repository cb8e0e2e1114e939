// Package meaning says what a problem's numbers stand for. Reading, estimating, posing and
// describing all speak in its terms.
package meaning

import "dashqp/internal/message"

// Meaning says what a problem's weights stand for. Its JSON holds no matrix, so it
// can travel with a problem cheaply. The zero value is a problem with no story.
type Meaning struct {
	// Means are the assets' mean returns per period, or nil if the file has none.
	Means []float64 `json:"means,omitempty"`
	// PeriodsPerYear is 0 where the frequency is not known.
	PeriodsPerYear float64     `json:"periods_per_year,omitempty"`
	Benchmark      *Benchmark  `json:"benchmark,omitempty"`
	Regression     *Regression `json:"regression,omitempty"`
	// Estimator is where the covariance came from: "ledoit-wolf", "sample", "factor" or,
	// for a file that holds the matrix, "given". It is empty where that is not known.
	Estimator string `json:"estimator,omitempty"`
	// Plain says that the matrix was typed as plain numbers, which need be no risks and returns.
	Plain bool `json:"plain,omitempty"`
	// Prices are each asset's own last close in a history of prices, unadjusted if the file has that.
	Prices []float64 `json:"prices,omitempty"`
	// PriceDates are their dates as YYYY-MM-DD, if the history has dates.
	PriceDates []string `json:"price_dates,omitempty"`
	// Goal is that of the problem as it was read or posed. An older link has none.
	Goal *Goal `json:"goal,omitempty"`
	// OwnMeans says that some of Means are a person's expected returns.
	OwnMeans bool `json:"own_means,omitempty"`
	// RiskFree, TradeCost, Horizon and Money are as in [Limits], and [Limits.Pose] sets them.
	RiskFree  *float64 `json:"risk_free,omitempty"`
	TradeCost *float64 `json:"trade_cost,omitempty"`
	Horizon   *float64 `json:"horizon,omitempty"`
	Money     *float64 `json:"money,omitempty"`
	// Withdrawal is what the current holdings are worth beyond Money, if they are.
	Withdrawal *float64 `json:"withdrawal,omitempty"`
	// Returns are a history's own, or nil where they are not at hand.
	Returns *Returns `json:"-"`
}

// Benchmark is an index to track. The objective plus Variance is the variance of
// the portfolio's return less the index's.
type Benchmark struct {
	Name     string  `json:"name"`
	Variance float64 `json:"variance"`
	// Covariances are those of each asset with the index.
	Covariances []float64 `json:"covariances"`
}

// Periods turns a figure per period into the unit that people see.
func (m Meaning) Periods() float64 {
	if m.PeriodsPerYear > 0 {
		return m.PeriodsPerYear
	}
	return 1
}

// Check guards against a meaning that came from a link and fits another problem.
func (m Meaning) Check(items int) error {
	fits := (m.Means == nil || len(m.Means) == items) && (m.Prices == nil || len(m.Prices) == items) &&
		(m.PriceDates == nil || len(m.PriceDates) == items)
	if b := m.Benchmark; b != nil {
		fits = fits && len(b.Covariances) == items
	}
	if r := m.Regression; r != nil {
		fits = fits && len(r.Centres) == items && len(r.Scales) == items
	}
	if m.Returns != nil {
		fits = fits && len(m.Returns.Assets) == items
	}
	if !fits {
		return message.WrongLength.Refuse("meaning", "does not have a number for each of the %d items", items)
	}
	return nil
}

// The values of [Meaning.Estimator]. Given stands for a file that holds the covariance itself.
const (
	LedoitWolf = "ledoit-wolf"
	Sample     = "sample"
	Factor     = "factor"
	Given      = "given"
)

// Shrunk reports whether the covariance came from an estimator that draws it towards a
// simpler structure, so that its risks are not the data's own.
func (m Meaning) Shrunk() bool { return m.Estimator == LedoitWolf || m.Estimator == Factor }
