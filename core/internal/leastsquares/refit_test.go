package leastsquares

import (
	"math"
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

func TestRefitMatchesGonumDespiteARepeatedPredictor(t *testing.T) {
	const rows, tolerance = 30, 1e-10
	stream := rand.New(rand.NewPCG(1, 2))
	draw := func(scale float64) []float64 {
		x := make([]float64, rows)
		for i := range x {
			x[i] = scale * stream.NormFloat64()
		}
		return x
	}
	for rank := 1; rank <= 12; rank++ {
		var predictors [][]float64
		design, response := mat.NewDense(rows, rank, nil), draw(1)
		for j := range rank {
			predictors = append(predictors, draw(math.Pow(10, float64(j%5))))
			design.SetCol(j, predictors[j])
		}
		var best mat.VecDense
		if err := best.SolveVec(design, mat.NewVecDense(rows, response)); err != nil {
			t.Fatal(err)
		}
		want := Residual(predictors, response, best.RawVector().Data)

		predictors = append(predictors, predictors[0])
		fit := Refit(predictors, response, make([]float64, rank+1))
		got := Residual(predictors, response, fit.Weights)
		if fit.Rank != rank || !floats.EqualApprox(got, want, tolerance) || math.Abs(fit.RSS-floats.Dot(want, want)) > tolerance {
			t.Errorf("rank %d: got rank %d, RSS %g and residual %v, want %v", rank, fit.Rank, fit.RSS, got, want)
		}
	}
}
