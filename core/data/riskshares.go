package data

import (
	"slices"

	"dashqp/core"
	"dashqp/core/data/internal/covariance"
	"dashqp/core/internal/linalg"
)

// riskShares splits the risk by Euler's rule: each item has its weight times its covariance
// with the portfolio, where both are net of the benchmark. They are nil if there is no risk.
func (m Meaning) riskShares(p *core.Problem, weights []float64) []float64 {
	items := support(weights)
	var shares []float64
	switch {
	case len(items) == 0:
		return nil
	case m.Returns != nil:
		shares = m.Returns.covariancesWith(weights, items)
	case p.Sigma != nil || p.Factors != nil:
		shares = m.covariancesWith(p, weights, items)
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

// covariancesWith is in proportion to each of the items' sample covariance with the portfolio.
func (r *Returns) covariancesWith(weights []float64, items []int) []float64 {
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
func (m Meaning) covariancesWith(p *core.Problem, weights []float64, items []int) []float64 {
	covariances := make([]float64, len(weights))
	for _, i := range items {
		for _, j := range items {
			entry := sigmaAt(p, i, j)
			if b := m.Benchmark; b != nil {
				entry += b.Variance - b.Covariances[i] - b.Covariances[j]
			}
			covariances[i] += entry * weights[j]
		}
	}
	return covariances
}

func sigmaAt(p *core.Problem, i, j int) float64 {
	if p.Factors == nil {
		return p.Sigma[i][j]
	}
	entry := linalg.Dot(p.Factors.Loadings[i], p.Factors.Loadings[j])
	if i == j {
		entry += p.Factors.Specific[i]
	}
	return entry
}
