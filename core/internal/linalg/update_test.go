package linalg

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestDeleteColumnGivesTheFactorOfTheSmallerMatrix(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	factorOf := func(rows [][]float64, b []float64) (factor, carried *Matrix) {
		n := len(rows)
		factor, carried = NewMatrix(n, n), NewMatrix(1, n)
		Gram(factor, &Matrix{Rows: n, Cols: 40, Stride: 40, Data: slices.Concat(rows...)}, nil)
		Cholesky(factor, nil)
		copy(carried.Data, b)
		SolveUpperTrans(factor, carried.Data)
		return factor, carried
	}
	for n := 2; n < 24; n++ {
		rows, b := make([][]float64, n), make([]float64, n)
		for i := range rows {
			for range 40 {
				rows[i] = append(rows[i], rng.NormFloat64())
			}
			b[i] = rng.NormFloat64()
		}
		for at := range n {
			got, carried := factorOf(rows, b)
			DeleteColumn(got, at, carried)
			want, solved := factorOf(slices.Delete(slices.Clone(rows), at, at+1), slices.Delete(slices.Clone(b), at, at+1))
			for i := range n - 1 {
				miss := math.Abs(carried.Data[i] - solved.Data[i])
				for j := i; j < n-1; j++ {
					miss += math.Abs(got.At(i, j) - want.At(i, j))
				}
				if !(miss < 1e-11) {
					t.Fatalf("n = %d without %d: row %d is off by %g", n, at, i, miss)
				}
			}
		}
	}
}
