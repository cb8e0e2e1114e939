// Package factor draws the paper's synthetic factor models.
//
// A seed must give the same model for ever and everywhere. So the package uses
// only correctly rounded operations in a fixed order, shares no kernel with the
// solver, and wraps products in float64() to forbid fused multiply-add.
package factor

import (
	"math"

	"dashqp/core/internal/random"
)

// The paper gives no noise variance, and its printed μ does not reproduce its
// tables. These values are fitted to the tables.
const (
	noiseVariance = 1e-4
	meanPremium   = 0.425
	premiumSpread = 0.05
)

// printedNoiseShare is the variance of the printed μ's noise, as a share of Σᵢᵢ.
const printedNoiseShare = 0.05

// Model is the covariance Σ = LL' + diag(Specific), with a row of L for each item.
type Model struct {
	Loadings [][]float64
	Specific []float64
}

// Draw returns a model of p items and r factors, 0 < r < p, whose condition
// number is kappa. It costs O(pr log p).
func Draw(stream *random.Stream, p, r int, kappa float64) Model {
	largest := float64(kappa * noiseVariance)
	// Below κ = 2, half the largest eigenvalue would be less than the noise.
	least := max(float64(largest/2), noiseVariance)

	cells := make([]float64, p*r)
	model := Model{Loadings: make([][]float64, p), Specific: make([]float64, p)}
	for i := range p {
		model.Loadings[i] = cells[i*r : (i+1)*r : (i+1)*r]
		model.Specific[i] = noiseVariance
	}
	// Each factor starts along an axis; rotating them together keeps the eigenvalues.
	for j := range r {
		eigenvalue := largest
		if j > 0 {
			eigenvalue = least + float64((largest-least)*stream.Float64())
		}
		model.Loadings[j][j] = math.Sqrt(eigenvalue - noiseVariance)
	}
	rotateAtRandom(stream, model.Loadings)
	return model
}

// FittedMu draws μᵢ = √Σᵢᵢ·(0.425 + 0.05·N(0,1)).
func (m Model) FittedMu(stream *random.Stream) []float64 {
	mu := make([]float64, len(m.Specific))
	for i := range mu {
		mu[i] = math.Sqrt(m.variance(i)) * (meanPremium + float64(premiumSpread*stream.Normal()))
	}
	return mu
}

// PrintedMu draws the paper's μᵢ = β·Σᵢᵢ + N(0, 0.05·Σᵢᵢ).
func (m Model) PrintedMu(stream *random.Stream, beta float64) []float64 {
	mu := make([]float64, len(m.Specific))
	for i := range mu {
		variance := m.variance(i)
		mu[i] = float64(beta*variance) + float64(math.Sqrt(printedNoiseShare*variance)*stream.Normal())
	}
	return mu
}

func (m Model) variance(item int) float64 {
	sum := m.Specific[item]
	for _, loading := range m.Loadings[item] {
		sum += float64(loading * loading)
	}
	return sum
}
