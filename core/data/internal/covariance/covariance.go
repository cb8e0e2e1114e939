// Package covariance estimates means and covariances from observed returns.
package covariance

import (
	"math"
	"slices"

	"dashqp/core/internal/linalg"
)

// Estimate is a covariance in one of two forms: Dense, or Loadings·Loadings' + diag(Specific).
type Estimate struct {
	Means    []float64
	Dense    *linalg.Matrix
	Loadings *linalg.Matrix
	Specific []float64
	// Shrinkage is the weight on the scaled identity.
	Shrinkage float64
	// IndexVariance and IndexCovariances, with each asset, are on the estimate's own scale.
	// The index gets no ridge, which would only add a constant to every tracking error.
	IndexVariance    float64
	IndexCovariances []float64
}

// setIndex centres the index, if there is one, and sets its moments to scale times their sums of products.
func (e *Estimate) setIndex(centred *linalg.Matrix, index []float64, scale float64) {
	if index == nil {
		return
	}
	Centre(index)
	e.IndexVariance = scale * linalg.Dot(index, index)
	e.IndexCovariances = make([]float64, centred.Rows)
	linalg.MulVec(e.IndexCovariances, centred, index)
	linalg.Scale(scale, e.IndexCovariances)
}

// Sample is the unbiased sample covariance. The matrix returns has a row for each
// asset and at least two columns, and index may be nil. Both are overwritten.
func Sample(returns *linalg.Matrix, index []float64) Estimate {
	estimate := Estimate{Means: centre(returns)}
	var gram *linalg.Matrix
	if !isWide(returns) {
		gram = gramOfRows(returns)
	}
	estimate.assemble(returns, gram, index, 1/float64(returns.Cols-1), 0)
	return estimate
}

// LedoitWolf shrinks the covariance S = XX'/n towards its mean variance times the
// identity (Ledoit and Wolf, 2004), with the conventions of scikit-learn. It takes
// arguments as [Sample] does, and costs O(pn·min(p, n)).
func LedoitWolf(returns *linalg.Matrix, index []float64) Estimate {
	estimate := Estimate{Means: centre(returns)}
	p, n := float64(returns.Rows), float64(returns.Cols)

	// XX' and X'X have the same trace and norm, so the smaller one serves.
	gram := smallerGram(returns)
	var trace, squaredNorm float64
	for i := range gram.Rows {
		trace += gram.At(i, i) / n
		squaredNorm += linalg.Dot(gram.Row(i), gram.Row(i)) / (n * n)
	}
	meanVariance := trace / p

	distanceToTarget := squaredNorm - p*meanVariance*meanVariance
	samplingError := (sumOfFourthPowerNorms(returns)/n - squaredNorm) / n
	if returns.Rows > 1 && distanceToTarget > 0 {
		estimate.Shrinkage = max(0, min(samplingError/distanceToTarget, 1))
	}
	estimate.assemble(returns, gram, index, (1-estimate.Shrinkage)/n, estimate.Shrinkage*meanVariance)
	return estimate
}

// assemble sets the covariance to scale·XX' + ridge·I, in place: in the centred
// returns X if they are wide, and otherwise in gram, which must hold XX'.
func (e *Estimate) assemble(centred, gram *linalg.Matrix, index []float64, scale, ridge float64) {
	e.setIndex(centred, index, scale)
	if isWide(centred) {
		for i := range centred.Rows {
			linalg.Scale(math.Sqrt(scale), centred.Row(i))
		}
		e.Loadings, e.Specific = centred, slices.Repeat([]float64{ridge}, centred.Rows)
		return
	}
	for i := range gram.Rows {
		linalg.Scale(scale, gram.Row(i))
		gram.Row(i)[i] += ridge
	}
	e.Dense = gram
}

func isWide(returns *linalg.Matrix) bool { return returns.Rows > returns.Cols }

// smallerGram is AA', or A'A if A is wide.
func smallerGram(a *linalg.Matrix) *linalg.Matrix {
	if isWide(a) {
		return gramOfRows(a.Transpose())
	}
	return gramOfRows(a)
}

func gramOfRows(a *linalg.Matrix) *linalg.Matrix {
	gram := linalg.NewMatrix(a.Rows, a.Rows)
	linalg.Gram(gram, a, nil)
	return gram
}

// centre subtracts each row's mean from it, and returns the means.
func centre(returns *linalg.Matrix) []float64 {
	means := make([]float64, returns.Rows)
	for i := range means {
		means[i] = Centre(returns.Row(i))
	}
	return means
}

// Centre subtracts the mean from values, and returns it.
func Centre(values []float64) (mean float64) {
	for _, value := range values {
		mean += value
	}
	mean /= float64(len(values))
	for i := range values {
		values[i] -= mean
	}
	return mean
}

// sumOfFourthPowerNorms is Σ‖xₜ‖⁴ over the columns xₜ.
func sumOfFourthPowerNorms(centred *linalg.Matrix) float64 {
	squaredNorms := make([]float64, centred.Cols)
	for i := range centred.Rows {
		for t, value := range centred.Row(i) {
			squaredNorms[t] += value * value
		}
	}
	return linalg.Dot(squaredNorms, squaredNorms)
}
