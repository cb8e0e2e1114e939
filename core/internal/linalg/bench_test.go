package linalg

import (
	"fmt"
	"testing"

	"gonum.org/v1/gonum/lapack/lapack64"
)

func measure(b *testing.B, flops float64, run func()) {
	b.Helper()
	b.ResetTimer()
	for range b.N {
		run()
	}
	b.ReportMetric(flops*float64(b.N)/b.Elapsed().Seconds()/1e9, "GFLOP/s")
}

func measureCholesky(b *testing.B, n int, factor func(*Matrix) bool) {
	b.Helper()
	a := randomDefinite(seeded(), n)
	fillLower(a, 0)
	work, size := twin(a), float64(n)
	measure(b, size*size*size/3, func() {
		copy(work.Data, a.Data)
		if !factor(work) {
			b.Fatal("a definite matrix was refused")
		}
	})
}

func ourCholesky(a *Matrix) bool { return Cholesky(a, nil) }

func BenchmarkCholesky800(b *testing.B) { measureCholesky(b, 800, ourCholesky) }

func BenchmarkCholesky800Gonum(b *testing.B) {
	measureCholesky(b, 800, func(a *Matrix) bool {
		_, ok := lapack64.Potrf(symmetric(a))
		return ok
	})
}

func BenchmarkCholeskyBySize(b *testing.B) {
	for _, n := range []int{16, 48, 80, 100, 3000} {
		b.Run(fmt.Sprint(n), func(b *testing.B) { measureCholesky(b, n, ourCholesky) })
	}
}

func BenchmarkBlocked800(b *testing.B) {
	const n, cube = 800, 800 * 800 * 800
	a, r, dst := randomView(seeded(), n, n), randomDefinite(seeded(), n), NewMatrix(n, n)
	Cholesky(r, nil)
	b.Run("Gram", func(b *testing.B) { measure(b, cube, func() { Gram(dst, a, nil) }) })
	b.Run("Inverse", func(b *testing.B) { measure(b, 2.0*cube/3, func() { InverseFromCholesky(dst, r, nil) }) })
}

func BenchmarkVector(b *testing.B) {
	for _, n := range []int{10, 30, 100, 500} {
		rng := seeded()
		a, r, picks := randomView(rng, n, n), randomDefinite(rng, n), rng.Perm(n)
		Cholesky(r, nil)
		x, y := randomVector(rng, n), randomVector(rng, n)
		run := func(name string, flops int, call func()) {
			b.Run(fmt.Sprint(name, "/", n), func(b *testing.B) { measure(b, float64(flops), call) })
		}
		run("Dot", 2*n, func() { Dot(x, y) })
		run("Rotate", 6*n, func() { Rotate(0.6, 0.8, x, y) })
		run("Axpy", 2*n, func() { Axpy(0.5, x, y) })
		run("MulVec", 2*n*n, func() { MulVec(y, a, x) })
		run("AddRows", 2*n*n, func() { AddRows(y, a, picks, x) })
		run("SolveUpper", n*n, func() { copy(y, x); SolveUpper(r, y) })
		run("SolveUpperTrans", n*n, func() { copy(y, x); SolveUpperTrans(r, y) })
	}
}

// BenchmarkKernels is the table of ./build.sh bench: the loops that solves spend
// their time in, at usual sizes.
func BenchmarkKernels(b *testing.B) {
	const slots, items, left = 50, 500, 100
	rng := seeded()
	a, x, y, out := randomView(rng, slots, items), randomVector(rng, items), randomVector(rng, items), make([]float64, items)
	parabolas, pairs := randomParabolas(rng, items), randomPairs(rng, left)
	singles, coef := NewSingles(twin(a), nil), randomSingles(rng, slots, -1, 1)
	run := func(name string, flops int, call func()) {
		b.Run(name, func(b *testing.B) { measure(b, float64(flops), call) })
	}
	run("dot product of 500", 2*items, func() { Dot(x, y) })
	run("matrix times vector 50 by 500", 2*slots*items, func() { MulVec(out, a, x) })
	run("tableau update 50 by 500", 2*slots*items, func() { AddMulTransVec(out, a, x) })
	run("single precision product 50 by 500", 2*slots*items, func() { singles.SumRows(coef) })
	run("swap scan of 500", 13*items, func() { parabolas.Minima(out, x, 0.5, 0.5) })
	run("last two picks of 100", 13*left*(left-1)/2, func() { pairs.AnyExcess(0, left-1, left) })
	b.Run("Cholesky of 500", func(b *testing.B) { measureCholesky(b, items, ourCholesky) })
}
