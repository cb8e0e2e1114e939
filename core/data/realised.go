package data

import (
	"math"
	"slices"

	"dashqp/core/data/internal/covariance"
	"dashqp/core/internal/linalg"
)

// Returns are a history's simple returns, oldest first.
type Returns struct {
	// Assets has a row for each asset and a column for each period.
	Assets [][]float64
	// Index holds the benchmark's returns, or is nil.
	Index []float64
	// EqualWeight holds the mean over the assets for each period, or is nil.
	EqualWeight []float64
	// Dates holds the end of each period in seconds since 1970, or is nil.
	Dates []float64
}

// newReturns takes dates that may begin with that of the first price.
func newReturns(assets [][]float64, index, dates []float64) *Returns {
	r := &Returns{Assets: assets, Index: index, EqualWeight: make([]float64, len(assets[0]))}
	for _, row := range assets {
		linalg.Axpy(1/float64(len(assets)), row, r.EqualWeight)
	}
	if len(dates) >= r.Periods() {
		r.Dates = dates[len(dates)-r.Periods():]
	}
	return r
}

// Periods counts the returns of each asset.
func (r *Returns) Periods() int {
	if len(r.Assets) == 0 {
		return 0
	}
	return len(r.Assets[0])
}

// Performance describes a series of returns, with no estimator in between. All but
// the drawdown are per year if the frequency is known, and per period otherwise.
type Performance struct {
	// Return is the arithmetic mean.
	Return float64 `json:"return"`
	// Volatility is the sample standard deviation, with divisor n − 1.
	Volatility float64 `json:"volatility"`
	// Sharpe is net of the risk-free rate. It is nil where there is no volatility.
	Sharpe *float64 `json:"sharpe,omitempty"`
	// MaxDrawdown is the largest fall of compounded wealth, as a share of its earlier peak.
	MaxDrawdown float64 `json:"max_drawdown"`
	// TrackingError is the volatility of the return less the benchmark's.
	TrackingError *float64 `json:"tracking_error,omitempty"`
}

// realised is the performance of weights that are restored every period.
func (r *Returns) realised(weights []float64, periodsPerYear, riskFree float64) *Performance {
	items := support(weights)
	if len(items) == 0 {
		return nil
	}
	series := make([]float64, len(r.Assets[items[0]]))
	for _, j := range items {
		linalg.Axpy(weights[j], r.Assets[j], series)
	}
	return performanceOf(series, r.Index, periodsPerYear, riskFree)
}

// performanceOf describes at least two returns. The index may be nil.
func performanceOf(series, index []float64, periodsPerYear, riskFree float64) *Performance {
	mean, deviation := meanAndDeviation(series)
	p := &Performance{
		Return:      mean * periodsPerYear,
		Volatility:  deviation * math.Sqrt(periodsPerYear),
		MaxDrawdown: maxDrawdown(series),
	}
	p.Sharpe = finite((p.Return - riskFree) / p.Volatility)
	if index != nil {
		excess := slices.Clone(series)
		linalg.Axpy(-1, index, excess)
		_, deviation = meanAndDeviation(excess)
		p.TrackingError = new(deviation * math.Sqrt(periodsPerYear))
	}
	return p
}

func meanAndDeviation(series []float64) (mean, deviation float64) {
	centred := slices.Clone(series)
	mean = covariance.Centre(centred)
	return mean, math.Sqrt(linalg.Dot(centred, centred) / float64(len(series)-1))
}

// maxDrawdown is at most 1, since a loss of everything ends the series.
func maxDrawdown(series []float64) (worst float64) {
	shareOfPeak := 1.0
	for _, gain := range series {
		shareOfPeak = min(1, shareOfPeak*max(0, 1+gain))
		worst = max(worst, 1-shareOfPeak)
	}
	return worst
}

// support lists the items whose weight is not 0.
func support(weights []float64) (items []int) {
	for j, weight := range weights {
		if weight != 0 {
			items = append(items, j)
		}
	}
	return items
}
