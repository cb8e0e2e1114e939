package data

import (
	"math"
	"slices"

	"dashqp/core"
)

// setRidge adds the ridge to the diagonal of Σ. In the factor form that is the specific
// variance, from which the solver takes its perspective bound.
func (a *applier) setRidge() error {
	if a.Ridge == nil {
		return nil
	}
	if a.meaning.Regression == nil {
		return refuse("ridge", "applies only to a regression")
	}
	if !(*a.Ridge >= 0) || math.IsInf(*a.Ridge, 0) {
		return refuse("ridge", "must be a finite number from 0 up, not %g", *a.Ridge)
	}
	p, r := a.problem, *a.meaning.Regression
	added := *a.Ridge - r.Ridge
	if added == 0 {
		return nil
	}
	if p.Factors != nil {
		p.Factors = &core.Factors{Loadings: p.Factors.Loadings, Specific: slices.Clone(p.Factors.Specific)}
		for j := range p.Factors.Specific {
			p.Factors.Specific[j] += added
		}
	}
	p.Sigma = slices.Clone(p.Sigma)
	for j, row := range p.Sigma {
		if j < len(row) {
			p.Sigma[j] = slices.Clone(row)
			p.Sigma[j][j] += added
		}
	}
	// Σ is no longer ZZ', as a problem's observations promise.
	r.Ridge, r.observations = *a.Ridge, r.observationsOf(p)
	p.Observations, a.meaning.Regression = nil, &r
	return nil
}
