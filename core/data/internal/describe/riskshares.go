package describe

import (
	"math"
	"slices"

	"dashqp/core"
	"dashqp/core/data/internal/covariance"
	"dashqp/core/data/internal/meaning"
	"dashqp/core/internal/linalg"
	"dashqp/core/internal/problem"
)

// riskShares splits the risk by Euler's rule: each item has its weight times its covariance
// with the portfolio, where both are net of the benchmark. They are nil if there is no risk, or if the
// weights do not sum to 1 as the benchmark does, since part of the tracking error is then no item's.
func riskShares(m meaning.Meaning, p *core.Problem, weights []float64) []float64 {
	items := linalg.Support(weights)
	sum := 0.0
	for _, weight := range weights {
		sum += weight
	}
	var shares []float64
	switch {
	case len(items) == 0, m.Benchmark != nil && math.Abs(sum-1) > budgetTolerance:
		return nil
	case m.Returns != nil:
		shares = sampleCovariancesWith(m.Returns, weights, items)
	case p.Sigma != nil || p.Factors != nil:
		shares = covariancesWith(m, p, weights, items)
	default:
		return nil
	}
	total := linalg.Dot(shares, weights)
	if !(total > 0) {
		return nil
	}
	for _, j := range items {
		shares[j] *= weights[j] / total
	}
	return shares
}

// sampleCovariancesWith is in proportion to each of the items' sample covariance with the portfolio.
func sampleCovariancesWith(r *meaning.Returns, weights []float64, items []int) []float64 {
	active := make([][]float64, len(items))
	portfolio := make([]float64, len(r.Assets[items[0]]))
	for i, j := range items {
		active[i] = slices.Clone(r.Assets[j])
		if r.Index != nil {
			linalg.Axpy(-1, r.Index, active[i])
		}
		covariance.Centre(active[i])
		linalg.Axpy(weights[j], active[i], portfolio)
	}
	covariances := make([]float64, len(weights))
	for i, j := range items {
		covariances[j] = linalg.Dot(active[i], portfolio)
	}
	return covariances
}

// covariancesWith is each of the items' covariance with the portfolio, by the problem's Σ.
func covariancesWith(m meaning.Meaning, p *core.Problem, weights []float64, items []int) []float64 {
	covariances := make([]float64, len(weights))
	for _, i := range items {
		for _, j := range items {
			entry := (*problem.Problem)(p).Entry(i, j)
			if b := m.Benchmark; b != nil {
				entry += b.Variance - b.Covariances[i] - b.Covariances[j]
			}
			covariances[i] += entry * weights[j]
		}
	}
	return covariances
}
