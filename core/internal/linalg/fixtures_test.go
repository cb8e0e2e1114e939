package linalg

import (
	"math"
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/blas"
	"gonum.org/v1/gonum/blas/blas64"
	"gonum.org/v1/gonum/lapack/lapack64"
)

// The sizes fall on both sides of every unrolling, tile, slab and chunk width.
var (
	smallSizes   = []int{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 11, 12, 15, 16, 17, 22, 31, 32, 37}
	blockedSizes = append([]int{67, 80, 81, 84, 128, 129, 134, 263, 391}, smallSizes...)
)

func seeded() *rand.Rand { return rand.New(rand.NewPCG(1, 2)) }

func randomVector(rng *rand.Rand, n int) []float64 {
	x := make([]float64, n+1)[1:] // misaligned
	for i := range x {
		x[i] = 2*rng.Float64() - 1
	}
	return x
}

// randomView returns a matrix with random entries between and after its rows
// too, so that comparing Data catches a stray write.
func randomView(rng *rand.Rand, rows, cols int) *Matrix {
	stride := max(1, cols+rng.IntN(4))
	return &Matrix{Rows: rows, Cols: cols, Stride: stride, Data: randomVector(rng, rows*stride+3)}
}

// randomDefinite returns a view whose upper triangle is that of a diagonally
// dominant matrix and whose strict lower triangle is NaN.
func randomDefinite(rng *rand.Rand, n int) *Matrix {
	a := randomView(rng, n, n)
	for i := range n {
		a.Set(i, i, float64(n))
	}
	fillLower(a, math.NaN())
	return a
}

func randomFactor(rng *rand.Rand, n int) *Matrix {
	r := randomDefinite(rng, n)
	lapack64.Potrf(symmetric(r))
	return r
}

func fillLower(a *Matrix, v float64) {
	for i := range a.Rows {
		for j := range i {
			a.Set(i, j, v)
		}
	}
}

// twin copies a view with its padding.
func twin(a *Matrix) *Matrix {
	b := *a
	b.Data = append([]float64(nil), a.Data...)
	return &b
}

func general(a *Matrix) blas64.General {
	return blas64.General{Rows: a.Rows, Cols: a.Cols, Stride: a.Stride, Data: a.Data}
}

func symmetric(a *Matrix) blas64.Symmetric {
	return blas64.Symmetric{Uplo: blas.Upper, N: a.Rows, Stride: a.Stride, Data: a.Data}
}

func triangular(a *Matrix) blas64.Triangular {
	return blas64.Triangular{Uplo: blas.Upper, Diag: blas.NonUnit, N: a.Rows, Stride: a.Stride, Data: a.Data}
}

func vector(x []float64) blas64.Vector { return blas64.Vector{N: len(x), Inc: 1, Data: x} }

func requireClose(t *testing.T, name string, got, want []float64, sizes ...int) {
	t.Helper()
	for i, w := range want {
		if diff := math.Abs(got[i] - w); math.IsNaN(diff) || diff > 1e-12*(1+math.Abs(w)) {
			t.Fatalf("%s at size %v: entry %d is %v, want %v", name, sizes, i, got[i], w)
		}
	}
}
