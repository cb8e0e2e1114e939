package covariance

import (
	"math"

	"dashqp/core/internal/linalg"
)

// Factor keeps the principal components of the correlation matrix whose eigenvalue is
// above the Marchenko-Pastur edge (1 + √(p/n))², which noise alone would not pass, and
// at least one. Specific is what they leave of each sample variance. If an index is
// given, it is the first factor, and the components are those of what it leaves.
// The arguments are overwritten, and returns is as for [Sample].
func Factor(returns *linalg.Matrix, index []float64) Estimate {
	estimate := Estimate{Means: centre(returns)}
	p, scale := returns.Rows, 1/float64(returns.Cols-1)
	var columns [][]float64
	if index != nil {
		estimate.setIndex(returns, index, scale)
		columns = append(columns, estimate.removeIndex(returns, index))
	}

	// Rows of length 1 multiply to the correlation matrix.
	deviations := make([]float64, p)
	for i := range p {
		length := linalg.Norm(returns.Row(i))
		deviations[i] = length * math.Sqrt(scale)
		if length > 0 {
			linalg.Scale(1/length, returns.Row(i))
		}
	}
	estimate.Specific = make([]float64, p)
	for _, column := range principalLoadings(returns, 1-len(columns)) {
		for i := range column {
			column[i] *= deviations[i]
			estimate.Specific[i] -= column[i] * column[i]
		}
		columns = append(columns, column)
	}
	estimate.Loadings = linalg.NewMatrix(p, len(columns))
	for i, deviation := range deviations {
		estimate.Specific[i] = max(0, estimate.Specific[i]+deviation*deviation)
		for f, column := range columns {
			estimate.Loadings.Set(i, f, column[i])
		}
	}
	return estimate
}

// removeIndex leaves each row's residual on the centred index, and returns the loadings on the index.
func (e *Estimate) removeIndex(centred *linalg.Matrix, index []float64) []float64 {
	loadings := make([]float64, centred.Rows)
	if e.IndexVariance == 0 {
		return loadings
	}
	for i, covariance := range e.IndexCovariances {
		linalg.Axpy(-covariance/e.IndexVariance, index, centred.Row(i))
		loadings[i] = covariance / math.Sqrt(e.IndexVariance)
	}
	return loadings
}

// principalLoadings are the leading eigenvectors of ZZ', each times the root of its eigenvalue.
func principalLoadings(z *linalg.Matrix, atLeast int) (columns [][]float64) {
	edge := math.Pow(1+math.Sqrt(float64(z.Rows)/float64(z.Cols)), 2)
	for _, pair := range leadingEigenpairs(smallerGram(z), edge, atLeast) {
		column := make([]float64, z.Rows)
		if isWide(z) {
			// An eigenvector v of Z'Z gives Zv, which has that length already.
			linalg.MulVec(column, z, pair.vector)
		} else {
			linalg.Axpy(math.Sqrt(max(0, pair.value)), pair.vector, column)
		}
		columns = append(columns, column)
	}
	return columns
}
