package linalg

import (
	"slices"
	"testing"

	"gonum.org/v1/gonum/blas"
	"gonum.org/v1/gonum/blas/blas64"
)

func TestVectorKernelsMatchGonum(t *testing.T) {
	rng := seeded()
	for n := range 70 {
		x, y := randomVector(rng, n+2), randomVector(rng, n+2)
		wantX, wantY := slices.Clone(x), slices.Clone(y)
		vx, vy := vector(wantX[:n]), vector(wantY[:n])

		requireClose(t, "Dot", []float64{Dot(x[:n], y)}, []float64{blas64.Dot(vx, vy)}, n)

		Axpy(0.7, x[:n], y)
		blas64.Axpy(0.7, vx, vy)
		requireClose(t, "Axpy", y, wantY, n)

		Scale(-1.3, x[:n])
		blas64.Scal(-1.3, vx)
		requireClose(t, "Scale", x, wantX, n)

		Rotate(0.6, 0.8, x[:n], y)
		blas64.Rot(vx, vy, 0.6, 0.8)
		requireClose(t, "Rotate x", x, wantX, n)
		requireClose(t, "Rotate y", y, wantY, n)
	}
}

func TestMatrixVectorKernelsMatchGonum(t *testing.T) {
	rng := seeded()
	for _, rows := range smallSizes {
		for _, cols := range smallSizes {
			a := randomView(rng, rows, cols)
			u, v := randomVector(rng, rows+1), randomVector(rng, cols+1)
			wantU, wantV := slices.Clone(u), slices.Clone(v)
			vu, vv := vector(wantU[:rows]), vector(wantV[:cols])

			MulVec(u, a, v)
			clear(vu.Data)
			blas64.Gemv(blas.NoTrans, 1, general(a), vv, 1, vu)
			requireClose(t, "MulVec", u, wantU, rows, cols)

			AddMulTransVec(v, a, u)
			blas64.Gemv(blas.Trans, 1, general(a), vu, 1, vv)
			requireClose(t, "AddMulTransVec", v, wantV, rows, cols)

			picks := make([]int, rows)
			for i := range picks {
				picks[i] = rng.IntN(rows)
				blas64.Axpy(u[i], vector(a.Row(picks[i])), vv)
			}
			AddRows(v, a, picks, u)
			requireClose(t, "AddRows", v, wantV, rows, cols)
		}
	}
}

func TestTriangularSolvesMatchGonum(t *testing.T) {
	rng := seeded()
	for _, n := range blockedSizes {
		r, x := randomFactor(rng, n), randomVector(rng, n+1)
		want := slices.Clone(x)

		SolveUpper(r, x)
		blas64.Trsv(blas.NoTrans, triangular(r), vector(want[:n]))
		requireClose(t, "SolveUpper", x, want, n)

		SolveUpperTrans(r, x)
		blas64.Trsv(blas.Trans, triangular(r), vector(want[:n]))
		requireClose(t, "SolveUpperTrans", x, want, n)
	}
}

// vectorCalls calls every vector-level routine on A and a vector y.
func vectorCalls(a *Matrix, y []float64) map[string]func() {
	x, picks := randomVector(seeded(), a.Rows), seeded().Perm(a.Rows)
	return map[string]func(){
		"Dot":             func() { Dot(x, y) },
		"Axpy":            func() { Axpy(1, x, y) },
		"Rotate":          func() { Rotate(0.6, 0.8, x, y) },
		"MulVec":          func() { MulVec(x, a, y) },
		"AddMulTransVec":  func() { AddMulTransVec(y, a, x) },
		"AddRows":         func() { AddRows(y, a, picks, x) },
		"SolveUpper":      func() { SolveUpper(a, y) },
		"SolveUpperTrans": func() { SolveUpperTrans(a, y) },
	}
}

func TestVectorRoutinesDoNotAllocate(t *testing.T) {
	for name, call := range vectorCalls(randomView(seeded(), 21, 21), make([]float64, 21)) {
		if allocs := testing.AllocsPerRun(5, call); allocs != 0 {
			t.Errorf("%s allocates %v times", name, allocs)
		}
	}
}

func panics(call func()) (did bool) {
	defer func() { did = recover() != nil }()
	call()
	return false
}

func TestShortVectorPanicsInsteadOfOverrunning(t *testing.T) {
	for name, call := range vectorCalls(randomView(seeded(), 8, 8), make([]float64, 7, 8)) {
		if !panics(call) {
			t.Errorf("%s accepted a short vector", name)
		}
	}
}
