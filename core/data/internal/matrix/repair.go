package matrix

import (
	"math"

	"dashqp/core/data/internal/table"
	"dashqp/core/internal/linalg"
)

// roundingUnit is the last decimal place that the entries use, or 0 past maxDecimalScale.
func roundingUnit(sigma *linalg.Matrix) float64 {
	scale := 1.0
	for _, value := range sigma.Data {
		for math.Abs(value*scale-math.Round(value*scale)) > decimalTolerance*math.Abs(value*scale) {
			scale *= 10
			if scale > maxDecimalScale {
				return 0
			}
		}
	}
	return 1 / scale
}

// repair adds a ridge to a matrix that rounding to unit has left indefinite.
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
	isDefiniteWith := func(ridge float64) bool {
		copy(trial.Data, sigma.Data)
		raiseDiagonal(trial, ridge)
		return linalg.Cholesky(trial, nil)
	}
	ridge := min(float64(p)*unit/2, maxRoundingRidge*mean)
	if isDefiniteWith(negligibleRidge*mean) || !isDefiniteWith(ridge) {
		return
	}
	for ridge > unit/ridgeStepsPerUnit && isDefiniteWith(ridge/2) {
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
