package linalg

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/blas"
	"gonum.org/v1/gonum/blas/blas64"
	"gonum.org/v1/gonum/lapack/lapack64"
)

func TestCloneAndTransposeOfAView(t *testing.T) {
	a := randomView(seeded(), 37, 18)
	clone, transposed := a.Clone(), a.Transpose()
	for i := range a.Rows {
		for j, want := range a.Row(i) {
			if clone.At(i, j) != want || transposed.At(j, i) != want {
				t.Fatalf("entry (%d, %d): clone %v, transpose %v, want %v", i, j, clone.At(i, j), transposed.At(j, i), want)
			}
		}
	}
}

func TestGramMatchesGonum(t *testing.T) {
	rng := seeded()
	for _, rows := range blockedSizes {
		for _, depth := range []int{0, 1, 6, 128, 131} {
			a, got := randomView(rng, rows, depth), randomView(rng, rows, rows)
			want := twin(got)
			Gram(got, a, nil)
			blas64.Gemm(blas.NoTrans, blas.Trans, 1, general(a), general(a), 0, general(want))
			requireClose(t, "Gram", got.Data, want.Data, rows, depth)
		}
	}
}

func TestCholeskyMatchesGonum(t *testing.T) {
	rng := seeded()
	for _, n := range blockedSizes {
		got := randomDefinite(rng, n)
		want := twin(got)
		if !Cholesky(got, nil) {
			t.Fatalf("size %d: a definite matrix was refused", n)
		}
		lapack64.Potrf(symmetric(want))
		fillLower(got, 0)
		fillLower(want, 0)
		requireClose(t, "Cholesky", got.Data, want.Data, n)
	}
}

func TestCholeskyRefusesABadPivot(t *testing.T) {
	for _, n := range []int{1, 7, 150} {
		for _, at := range []int{0, n / 2, n - 1} {
			for _, bad := range []float64{0, -1, math.NaN(), math.Inf(1)} {
				a := randomDefinite(seeded(), n)
				a.Set(at, at, bad)
				if Cholesky(a, nil) {
					t.Errorf("size %d: accepted %v on the diagonal at %d", n, bad, at)
				}
			}
		}
	}
}

func TestInverseMatchesGonum(t *testing.T) {
	rng := seeded()
	for _, n := range blockedSizes {
		r, got := randomFactor(rng, n), randomView(rng, n, n)
		want := twin(got)
		InverseFromCholesky(got, r, nil)
		lapack64.Potri(triangular(r))
		for i := range n {
			for j := range n {
				want.Set(i, j, r.At(min(i, j), max(i, j)))
			}
		}
		requireClose(t, "InverseFromCholesky", got.Data, want.Data, n)
	}
}

func TestSpendIsCalledOftenAndAddsUp(t *testing.T) {
	const n, cube = 600, 600 * 600 * 600
	a, dst := randomView(seeded(), n, n), NewMatrix(n, n)
	r := randomDefinite(seeded(), n)
	for _, routine := range []struct {
		name string
		work int
		run  func(Spend)
	}{
		{"Gram", cube / 2, func(s Spend) { Gram(dst, a, s) }},
		{"Cholesky", cube / 6, func(s Spend) { Cholesky(r, s) }},
		{"InverseFromCholesky", cube / 3, func(s Spend) { InverseFromCholesky(dst, r, s) }},
	} {
		total, largest := 0, 0
		routine.run(func(work int) { total, largest = total+work, max(largest, work) })
		if largest > 2e6 || total < routine.work*9/10 || total > routine.work*3/2 {
			t.Errorf("%s reported %d in all and %d at once, want about %d in all", routine.name, total, largest, routine.work)
		}
	}
}
