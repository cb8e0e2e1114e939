package linalg

import (
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/mat"
)

// withSpectrum is a symmetric matrix with random eigenvectors.
func withSpectrum(rng *rand.Rand, n int, value func(i int) float64) *Matrix {
	var qr mat.QR
	var q mat.Dense
	qr.Factorize(mat.NewDense(n, n, randomVector(rng, n*n)))
	qr.QTo(&q)
	return fromEigen(&q, value)
}

func fromEigen(vectors *mat.Dense, value func(i int) float64) *Matrix {
	n := vectors.RawMatrix().Rows
	sum := mat.NewSymDense(n, nil)
	for i := range n {
		sum.SymRankOne(sum, value(i), vectors.ColView(i))
	}
	return filled(n, sum.At)
}

func filled(n int, entry func(i, j int) float64) *Matrix {
	a := NewMatrix(n, n)
	for i := range a.Data {
		a.Data[i] = entry(i/n, i%n)
	}
	return a
}

func TestProjectionMatchesGonum(t *testing.T) {
	rng := seeded()
	var projector Projector
	for _, n := range append([]int{67, 134}, smallSizes[1:]...) {
		for name, a := range map[string]*Matrix{
			"random":    withSpectrum(rng, n, func(int) float64 { return rng.NormFloat64() }),
			"definite":  withSpectrum(rng, n, func(int) float64 { return 1e8 * rng.Float64() }),
			"negative":  withSpectrum(rng, n, func(int) float64 { return -rng.Float64() }),
			"repeated":  withSpectrum(rng, n, func(i int) float64 { return float64(i%4 - 1) }),
			"clustered": withSpectrum(rng, n, func(i int) float64 { return 1 + 1e-7*float64(i*i) }),
			"graded":    withSpectrum(rng, n, func(i int) float64 { return 1e-6 * math.Pow(-0.5, float64(i)) }),
			"zero":      NewMatrix(n, n),
			"ones":      filled(n, func(int, int) float64 { return 1 }),
			"diagonal":  filled(n, func(i, j int) float64 { return float64((i%3 - 1) * (1 - min(1, (i-j)*(i-j)))) }),
			"path":      filled(n, func(i, j int) float64 { return float64(1 - min(1, max(i-j-1, j-i-1)*max(i-j-1, j-i-1))) }),
		} {
			var eigen mat.EigenSym
			var vectors mat.Dense
			eigen.Factorize(mat.NewSymDense(n, a.Data), true)
			eigen.VectorsTo(&vectors)
			values := eigen.Values(nil)
			want, got := fromEigen(&vectors, func(i int) float64 { return max(values[i], 0) }), randomView(rng, n, n)
			projector.Project(got, a, nil)
			for i, w := range want.Data {
				if v := got.At(i/n, i%n); !(math.Abs(v-w) <= 1e-5*max(-values[0], values[n-1])+1e-25) {
					t.Errorf("%s at size %d: entry %d is %v, want %v", name, n, i, v, w)
					break
				}
			}
		}
	}
}

func TestNegativeEntriesAreSummedAndSplit(t *testing.T) {
	rng := seeded()
	for _, n := range smallSizes {
		base, a, w, z, negative := randomVector(rng, n), randomVector(rng, n), randomVector(rng, n), randomVector(rng, n), randomVector(rng, n)
		sums, above, below := make([]float64, 5), make([]float64, n), make([]float64, n)
		for i := range n {
			v := base[i] + 0.3*a[i] - 2*w[i]
			above[i], below[i] = max(v, 0), max(-v, 0)
			if v < 0 {
				Axpy(1, []float64{v * a[i], v * w[i], a[i] * a[i], a[i] * w[i], w[i] * w[i]}, sums)
			}
		}
		got := NegativeMoments(z, base, 0.3, a, -2, w)
		requireClose(t, "moments", []float64{got.ZA, got.ZW, got.AA, got.AW, got.WW}, sums, n)
		SplitSigns(z, negative)
		requireClose(t, "positive part", z, above, n)
		requireClose(t, "negative part", negative, below, n)
	}
}

func BenchmarkProjection(b *testing.B) {
	for _, n := range []int{40, 90, 225, 450} {
		rng := seeded()
		a, dst := withSpectrum(rng, n, func(int) float64 { return rng.Float64() - 0.67 }), NewMatrix(n, n)
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			var projector Projector
			work := 0
			for b.Loop() {
				projector.Project(dst, a, func(done int) { work += done })
			}
			b.ReportMetric(float64(b.Elapsed())/float64(work), "ns/work")
		})
	}
}
