// Package testkit makes small random problems and solves them by brute force. It
// is for tests, and shares no arithmetic with the solver.
package testkit

import (
	"math"
	"math/rand/v2"
	"slices"

	"dashqp/core/internal/linalg"
	"dashqp/core/internal/model"
)

// Case is a problem as plain data, with Σ = LL' + diag(Specific).
type Case struct {
	K                        int
	Loadings                 [][]float64
	Specific                 []float64
	Mu, Lower, Upper, MinBuy []float64
	Hold                     []bool
	Rows                     []Row
}

// Row requires Min ≤ Weights·x ≤ Max.
type Row struct {
	Weights  []float64
	Min, Max float64
}

// Rand returns the stream of a seed.
func Rand(seed int) *rand.Rand { return rand.New(rand.NewPCG(uint64(seed), 7)) }

// Fill returns n values of f.
func Fill(n int, f func() float64) []float64 {
	values := make([]float64, n)
	for i := range values {
		values[i] = f()
	}
	return values
}

// Same returns n copies of v.
func Same(n int, v float64) []float64 { return slices.Repeat([]float64{v}, n) }

// LongOnly is a portfolio of k of p items with a budget of 1 and a definite Σ.
func LongOnly(rng *rand.Rand, p, k int) *Case {
	c := &Case{
		K: k, Lower: Same(p, 0), Upper: Same(p, 1), MinBuy: Same(p, 0), Hold: make([]bool, p),
		Specific: Fill(p, func() float64 { return 0.05 + rng.Float64() }),
		Mu:       Fill(p, rng.NormFloat64),
		Rows:     []Row{{Same(p, 1), 1, 1}},
	}
	factors := 1 + rng.IntN(p)
	for range p {
		c.Loadings = append(c.Loadings, Fill(factors, rng.NormFloat64))
	}
	linalg.Scale([]float64{0, 0.3, 3}[rng.IntN(3)], c.Mu)
	return c
}

// Sigma forms Σ.
func (c *Case) Sigma() [][]float64 {
	sigma := make([][]float64, len(c.Mu))
	for i, a := range c.Loadings {
		sigma[i] = make([]float64, len(c.Mu))
		for j, b := range c.Loadings {
			for f := range a {
				sigma[i][j] += a[f] * b[f]
			}
		}
		sigma[i][i] += c.Specific[i]
	}
	return sigma
}

// Objective is x'Σx − μ'x.
func (c *Case) Objective(x []float64) float64 {
	value := 0.0
	for f := range c.Loadings[0] {
		exposure := 0.0
		for j, z := range x {
			exposure += c.Loadings[j][f] * z
		}
		value += exposure * exposure
	}
	for j, z := range x {
		value += z * (c.Specific[j]*z - c.Mu[j])
	}
	return value
}

// Feasible reports whether x meets every limit to within tolerance.
func (c *Case) Feasible(x []float64, tolerance float64) bool {
	for _, row := range c.Rows {
		if value := dot(row.Weights, x); value < row.Min-tolerance || value > row.Max+tolerance {
			return false
		}
	}
	return c.itemsFeasible(x, tolerance)
}

// itemsFeasible is Feasible without the rows.
func (c *Case) itemsFeasible(x []float64, tolerance float64) bool {
	cardinality := 0
	for j, z := range x {
		if z == 0 && !c.Hold[j] {
			continue
		}
		cardinality++
		if !(z >= c.Lower[j]-tolerance && z <= c.Upper[j]+tolerance && math.Abs(z) >= c.MinBuy[j]-tolerance) {
			return false
		}
	}
	return cardinality <= c.K
}

// Model is the case in the solver's form, with Σ dense.
func (c *Case) Model() *model.Model {
	p := len(c.Mu)
	m := &model.Model{
		K: c.K, Dense: linalg.NewMatrix(p, p), Mu: slices.Clone(c.Mu), Hold: slices.Clone(c.Hold),
		Lower: slices.Clone(c.Lower), Upper: slices.Clone(c.Upper), MinBuy: slices.Clone(c.MinBuy),
	}
	for i, row := range c.Sigma() {
		copy(m.Dense.Row(i), row)
	}
	for _, row := range c.Rows {
		m.Rows = append(m.Rows, model.Row{Weights: row.Weights, Min: row.Min, Max: row.Max})
	}
	m.Prepare()
	return m
}

// FactorModel is the case in the solver's form, with Σ as factors alone.
func (c *Case) FactorModel() *model.Model {
	m := c.Model()
	m.Dense, m.Specific, m.Loadings = nil, c.Specific, linalg.NewMatrix(len(c.Mu), len(c.Loadings[0]))
	for j, row := range c.Loadings {
		copy(m.Loadings.Row(j), row)
	}
	return m
}
