package testkit

import (
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

// Observe returns predictors that share a factor, each with the given amount of its own, and
// a response that a third of them explain but for the given noise.
func Observe(seed, items int, noise, own float64) (predictors [][]float64, response []float64) {
	rng, rows := Rand(seed), 3*items
	common := Fill(rows, rng.NormFloat64)
	response = Fill(rows, func() float64 { return noise * rng.NormFloat64() })
	for j := range items {
		predictor := Fill(rows, func() float64 { return own * rng.NormFloat64() })
		floats.Add(predictor, common)
		if j%3 == 0 {
			floats.AddScaled(response, rng.NormFloat64(), predictor)
		}
		predictors = append(predictors, predictor)
	}
	return predictors, response
}

// RSS is the residual sum of squares of the predictors in a bit mask, by QR. They must be independent.
func RSS(predictors [][]float64, response []float64, subset uint) float64 {
	var entries []float64
	for j, predictor := range predictors {
		if subset>>j&1 == 1 {
			entries = append(entries, predictor...)
		}
	}
	rows, y := len(response), mat.NewVecDense(len(response), response)
	if entries == nil {
		return mat.Dot(y, y)
	}
	design := mat.NewDense(len(entries)/rows, rows, entries).T()
	var weights, residual mat.VecDense
	if err := weights.SolveVec(design, y); err != nil {
		panic(err)
	}
	residual.MulVec(design, &weights)
	residual.SubVec(y, &residual)
	return mat.Dot(&residual, &residual)
}
