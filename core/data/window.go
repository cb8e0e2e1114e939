package data

import (
	"cmp"

	"dashqp/core"
)

// MinWindow is the fewest returns that have a variance.
const MinWindow = 2

// Window is the history as [Read] would give it if the file held only the returns from
// first up to end. It takes nothing from m that was estimated from any other return.
func (m Meaning) Window(first, end int) (*Dataset, error) {
	switch {
	case m.Returns == nil:
		return nil, refuse("file", "must be a history of prices or returns")
	case estimators[m.Estimator] == nil:
		return nil, refuse("estimator", "%.40q is not an estimator", m.Estimator)
	case first < 0 || end > m.Returns.Periods() || end-first < MinWindow:
		return nil, refuse("window", "must hold from %d to %d returns", MinWindow, m.Returns.Periods())
	}
	assets := make([][]float64, len(m.Returns.Assets))
	for j, row := range m.Returns.Assets {
		assets[j] = row[first:end]
	}
	var index []float64
	if m.Returns.Index != nil {
		index = m.Returns.Index[first:end]
	}
	r := reader{}
	r.Summary.Format, r.Summary.Benchmark = "history", cmp.Or(m.Benchmark, &Benchmark{}).Name
	r.Meaning = Meaning{Estimator: m.Estimator, Returns: newReturns(assets, index, nil)}
	r.estimate(nil, m.PeriodsPerYear)
	return r.finish(nil)
}

// Performance describes any series of returns as [Figures.Realised] would for an answer
// to p. The index may be nil. It is nil for fewer than two returns.
func (m Meaning) Performance(p *core.Problem, series, index []float64) *Performance {
	if len(series) < MinWindow {
		return nil
	}
	return performanceOf(series, index, m.periods(), m.riskFree(p))
}
