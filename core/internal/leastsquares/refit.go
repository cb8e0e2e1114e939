// Package leastsquares fits a response on the data themselves, by QR.
package leastsquares

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/blas"
	"gonum.org/v1/gonum/blas/blas64"
	lapack "gonum.org/v1/gonum/lapack/gonum"

	"dashqp/core/internal/linalg"
)

// rankTolerance is the least pivot of R, as a share of the first, that counts
// towards the rank. It leaves room for the digits that centring a column cancels.
const rankTolerance = 1e-10

// Fit is a least-squares fit on some predictors.
type Fit struct {
	Weights []float64
	RSS     float64
	Rank    int
}

// Residual is the response less the weighted sum of the predictors.
func Residual(predictors [][]float64, response, weights []float64) []float64 {
	residual := slices.Clone(response)
	for j, predictor := range predictors {
		linalg.Axpy(-weights[j], predictor, residual)
	}
	return residual
}

// Refit corrects weights that leave the given residual, by QR with column pivoting.
// A predictor that depends on the others keeps its weight.
func Refit(predictors [][]float64, residual, weights []float64) Fit {
	rows, columns := len(residual), len(predictors)
	fit := Fit{Weights: slices.Clone(weights), RSS: linalg.Dot(residual, residual)}
	if rows == 0 || columns == 0 {
		return fit
	}
	qr := make([]float64, rows*columns)
	// Columns of length 1 make the rank independent of the predictors' units.
	lengths := make([]float64, columns)
	for j, predictor := range predictors {
		lengths[j] = cmp.Or(math.Sqrt(linalg.Dot(predictor, predictor)), 1)
		for i, value := range predictor {
			qr[i*columns+j] = value / lengths[j]
		}
	}
	const freeColumn = -1
	pivots := slices.Repeat([]int{freeColumn}, columns)
	tau, work := make([]float64, min(rows, columns)), make([]float64, 3*columns+1)
	lapack.Implementation{}.Dgeqp3(rows, columns, qr, columns, pivots, tau, work, len(work))
	for fit.Rank < len(tau) && math.Abs(qr[fit.Rank*(columns+1)]) > rankTolerance*math.Abs(qr[0]) {
		fit.Rank++
	}

	rank, rotated := fit.Rank, slices.Clone(residual)
	lapack.Implementation{}.Dorm2r(blas.Left, blas.Trans, rows, 1, rank, qr, columns, tau[:rank], rotated, 1, work)
	fit.RSS = linalg.Dot(rotated[rank:], rotated[rank:])
	blas64.Implementation().Dtrsv(blas.Upper, blas.NoTrans, blas.NonUnit, rank, qr, columns, rotated, 1)
	for i, correction := range rotated[:rank] {
		fit.Weights[pivots[i]] += correction / lengths[pivots[i]]
	}
	return fit
}
