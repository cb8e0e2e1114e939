package data

import (
	"slices"

	"dashqp/core"
	"dashqp/core/data/internal/covariance"
	"dashqp/core/internal/linalg"
)

// estimators are the ways from a history to a covariance, by the name that [Options] takes.
var estimators = map[string]func(returns *linalg.Matrix, index []float64) covariance.Estimate{
	ledoitWolf: covariance.LedoitWolf,
	sample:     covariance.Sample,
	factor:     covariance.Factor,
}

// estimate makes the problem of a history from the meaning's returns, estimator and benchmark's name.
func (r *reader) estimate(names []string, periodsPerYear float64) {
	m, s := &r.Meaning, &r.Summary
	assets, periods := len(m.Returns.Assets), m.Returns.Periods()
	s.Rows, s.Estimator = periods, m.Estimator
	// The estimator overwrites its arguments.
	values := &linalg.Matrix{Rows: assets, Cols: periods, Stride: periods, Data: slices.Concat(m.Returns.Assets...)}
	estimate := estimators[m.Estimator](values, slices.Clone(m.Returns.Index))
	s.Shrinkage, m.Means = estimate.Shrinkage, estimate.Means
	switch {
	case m.Estimator == factor:
		s.Factors = estimate.Loadings.Cols
	case m.Estimator == sample && assets >= periods:
		r.notes.Warn("singular_sample", assets, periods)
	case estimate.Shrinkage == 1 && assets > 1:
		r.notes.Warn("full_shrinkage")
	}
	if m.Returns.Index != nil {
		m.Benchmark = &Benchmark{Name: s.Benchmark, Variance: estimate.IndexVariance, Covariances: estimate.IndexCovariances}
	}
	r.setPortfolio(assets, periodsPerYear)
	r.Problem.Names = names
	if estimate.Dense != nil {
		r.Problem.Sigma = rowsOf(estimate.Dense)
	} else {
		r.Problem.Factors = &core.Factors{Loadings: rowsOf(estimate.Loadings), Specific: estimate.Specific}
	}
}
