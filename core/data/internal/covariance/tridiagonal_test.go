package covariance

import (
	"math"
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/mat"
)

func TestTridiagonalEigenpairsMatchGonum(t *testing.T) {
	const tolerance = 1e-12
	stream := rand.New(rand.NewPCG(1, 2))
	for trial := range 200 {
		n := 1 + trial%40
		diagonal, off, dense := make([]float64, n), make([]float64, n-1), mat.NewSymDense(n, nil)
		for i := range n {
			// Few distinct values, and couplings of every size, give clusters and blocks that split.
			diagonal[i] = float64(stream.IntN(3))
			dense.SetSym(i, i, diagonal[i])
			if i > 0 {
				off[i-1] = stream.NormFloat64() * math.Pow(1e-6, float64(stream.IntN(1+trial%5)))
				dense.SetSym(i-1, i, off[i-1])
			}
		}
		var oracle mat.EigenSym
		if !oracle.Factorize(dense, false) {
			t.Fatal("gonum did not converge")
		}
		want := oracle.Values(nil)
		for i, pair := range tridiagonalEigenpairs(diagonal, off) {
			vector := mat.NewVecDense(n, pair.vector)
			var residual mat.VecDense
			residual.MulVec(dense, vector)
			residual.AddScaledVec(&residual, -pair.value, vector)
			if worst := max(math.Abs(pair.value-want[n-1-i]), residual.Norm(2), math.Abs(vector.Norm(2)-1)); !(worst < tolerance) {
				t.Fatalf("trial %d, pair %d: off by %g", trial, i, worst)
			}
		}
	}
}
