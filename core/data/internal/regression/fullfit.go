package regression

import (
	"dashqp/core/internal/leastsquares"
	"dashqp/core/internal/linalg"
)

const (
	// mostQRWork is the most rows × predictors² that reading may spend on a QR.
	mostQRWork = 1e8
	// exactFit is the share of the total sum of squares at or below which an RSS is only rounding error.
	exactFit = 1e-24
)

// FullFit fits every predictor. It returns the first few sets of predictors in which the
// last is a combination of the others, and the RSS over its degrees of freedom. That is 0
// if there are none, if the fit is exact, or if the predictors are collinear and too many for a QR.
func (d *Design) FullFit(gram *linalg.Matrix) (collinear [][]int, errorVariance float64) {
	factor, collinear := cholesky(gram)
	items, rows := gram.Rows, len(d.Response)
	predictors, weights := make([][]float64, items), make([]float64, items)
	for j := range predictors {
		predictors[j] = d.Predictors.Row(j)
	}
	var fit leastsquares.Fit
	switch {
	case collinear == nil:
		for j, row := range factor {
			weights[j] = (linalg.Dot(predictors[j], d.Response) - linalg.Dot(row[:j], weights[:j])) / row[j]
		}
		backSubstitute(factor, weights)
		// Taken from the rows, the RSS has only the square of the weights' error.
		residual := leastsquares.Residual(predictors, d.Response, weights)
		fit = leastsquares.Fit{RSS: linalg.Dot(residual, residual), Rank: items}
	case float64(rows)*float64(items)*float64(items) <= mostQRWork:
		fit = leastsquares.Refit(predictors, d.Response, weights)
	default:
		return collinear, 0
	}
	if freedom := rows - fit.Rank - 1; freedom > 0 && fit.RSS > exactFit*linalg.Dot(d.Response, d.Response) {
		errorVariance = fit.RSS / float64(freedom)
	}
	return collinear, errorVariance
}
