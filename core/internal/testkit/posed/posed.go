// Package posed states the cases of testkit as problems. It is apart so that the tests of
// the packages below problem can use testkit.
package posed

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"dashqp/core"
	"dashqp/core/internal/testkit"
)

// Problem has the case's Σ dense or in factor form.
func Problem(c *testkit.Case, dense bool) *core.Problem {
	p := &core.Problem{Mu: c.Mu, K: c.K, Lower: c.Lower, Upper: c.Upper, MinBuy: c.MinBuy}
	if dense {
		p.Sigma = c.Sigma()
	} else {
		p.Factors = &core.Factors{Loadings: c.Loadings, Specific: c.Specific}
	}
	for j, held := range c.Hold {
		if held {
			p.Hold = append(p.Hold, j)
		}
	}
	for r, row := range c.Rows {
		if r == 0 && row.Min == row.Max && slices.Min(row.Weights) == 1 && slices.Max(row.Weights) == 1 {
			p.Budget = &row.Min
			continue
		}
		constraint := core.Constraint{Weights: row.Weights, Min: &row.Min}
		if !math.IsInf(row.Max, 0) {
			constraint.Max = &row.Max
		}
		p.Constraints = append(p.Constraints, constraint)
	}
	return p
}

// WithCounts is [Problem] with the case's counts, and none of its other rules.
func WithCounts(c *testkit.Ruled, dense bool) *core.Problem {
	p := Problem(c.Case, dense)
	for _, count := range c.Counts {
		p.Counts = append(p.Counts, core.Count{Items: count.Items, Min: &count.Min, Max: &count.Max})
	}
	return p
}

// LeastSquares is the choice of k predictors, with its observations.
func LeastSquares(predictors [][]float64, response []float64, k int) *core.Problem {
	p := &core.Problem{K: k, Offset: new(floats.Dot(response, response)), Observations: &core.Observations{Predictors: predictors, Response: response}}
	for _, a := range predictors {
		var row []float64
		for _, b := range predictors {
			row = append(row, floats.Dot(a, b))
		}
		p.Sigma, p.Mu = append(p.Sigma, row), append(p.Mu, 2*floats.Dot(a, response))
	}
	return p
}
