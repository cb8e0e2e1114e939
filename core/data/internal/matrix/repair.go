package matrix

import (
	"math"

	"dashqp/core/data/internal/table"
	"dashqp/core/internal/linalg"
)

// mostRepair is the largest share of the mean variance that is put down to rounding.
const mostRepair = 0.05

// roundingUnit is the last decimal place that the entries use, or 0 past the eighth.
func roundingUnit(sigma *linalg.Matrix) float64 {
	scale := 1.0
	for _, value := range sigma.Data {
		for math.Abs(value*scale-math.Round(value*scale)) > 1e-13*math.Abs(value*scale) {
			scale *= 10
			if scale > 1e8 {
				return 0
			}
		}
	}
	return 1 / scale
}

// repair raises the variances of a matrix that rounding to unit has left indefinite.
// Rounding moves no eigenvalue by more than p·unit/2. A matrix that needs more stays
// as it is, and the solver refuses it with its eigenvalue.
func repair(notes *table.Notes, sigma *linalg.Matrix, unit float64) {
	p, mean := sigma.Rows, 0.0
	for j := range p {
		mean += sigma.At(j, j) / float64(p)
	}
	if unit == 0 || mean == 0 {
		return
	}
	trial := linalg.NewMatrix(p, p)
	isEnough := func(ridge float64) bool {
		copy(trial.Data, sigma.Data)
		raiseDiagonal(trial, ridge)
		return linalg.Cholesky(trial, nil)
	}
	ridge := min(float64(p)*unit/2, mostRepair*mean)
	if isEnough(1e-12*mean) || !isEnough(ridge) {
		return
	}
	for ridge > unit/100 && isEnough(ridge/2) {
		ridge /= 2
	}
	raiseDiagonal(sigma, ridge)
	notes.Warn("ridge_added", unit, ridge)
}

func raiseDiagonal(a *linalg.Matrix, by float64) {
	for j := range a.Rows {
		a.Row(j)[j] += by
	}
}
