package covariance

import (
	"fmt"
	"math"
	"testing"

	"gonum.org/v1/gonum/lapack"
	"gonum.org/v1/gonum/lapack/gonum"
	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/stat"

	"dashqp/core/internal/linalg"
	"dashqp/core/internal/random"
)

// sectorReturns follow a market and one of five sectors, with volatilities that differ.
func sectorReturns(p, n int) *linalg.Matrix {
	stream, returns := random.New(uint64(p+n)), linalg.NewMatrix(p, n)
	for period := range n {
		market := stream.Normal()
		sectors := [...]float64{stream.Normal(), stream.Normal(), stream.Normal(), stream.Normal(), stream.Normal()}
		for i := range p {
			returns.Set(i, period, 0.01*float64(1+i%3)*(0.1+market+sectors[i%len(sectors)]+stream.Normal()))
		}
	}
	return returns
}

func observationsOf(returns *linalg.Matrix) mat.Matrix {
	return mat.NewDense(returns.Rows, returns.Cols, returns.Data).T()
}

// factorByDefinition takes the components from gonum's full decomposition.
func factorByDefinition(observations mat.Matrix) (sigma *mat.SymDense, factors int) {
	n, p := observations.Dims()
	var sample, correlation mat.SymDense
	stat.CovarianceMatrix(&sample, observations, nil)
	stat.CorrelationMatrix(&correlation, observations, nil)
	var eigen mat.EigenSym
	eigen.Factorize(&correlation, true)
	var vectors mat.Dense
	eigen.VectorsTo(&vectors)
	sigma = mat.NewSymDense(p, nil)
	for f, value := range eigen.Values(nil) {
		if f == p-1 || math.Sqrt(value) > 1+math.Sqrt(float64(p)/float64(n)) {
			sigma.SymRankOne(sigma, value, vectors.ColView(f))
			factors++
		}
	}
	for i := range p {
		for j := range i {
			sigma.SetSym(i, j, sigma.At(i, j)*math.Sqrt(sample.At(i, i)*sample.At(j, j)))
		}
		sigma.SetSym(i, i, sample.At(i, i))
	}
	return sigma, factors
}

func TestTheFactorModelMatchesItsDefinition(t *testing.T) {
	for _, size := range [][2]int{{1, 5}, {2, 2}, {4, 30}, {7, 7}, {19, 6}, {90, 200}, {150, 80}} {
		returns := sectorReturns(size[0], size[1])
		want, factors := factorByDefinition(observationsOf(returns))
		got := Factor(returns, nil)
		if got.Loadings.Cols != factors || !mat.EqualApprox(dense(got), want, 1e-12) {
			t.Errorf("%v: %d factors for %d, or another covariance", size, got.Loadings.Cols, factors)
		}
	}
}

func TestTheFactorModelKeepsEachVarianceAndEachCovarianceWithTheIndex(t *testing.T) {
	all := sectorReturns(41, 30)
	var sample mat.SymDense
	stat.CovarianceMatrix(&sample, observationsOf(all), nil)
	index := all.Row(40)
	all.Rows--
	got := Factor(all, index)
	sigma := dense(got)
	for i := range all.Rows {
		viaLoading := got.Loadings.At(i, 0) * math.Sqrt(got.IndexVariance)
		for _, pair := range [][2]float64{
			{sigma.At(i, i), sample.At(i, i)}, {got.IndexCovariances[i], sample.At(i, 40)}, {viaLoading, sample.At(i, 40)},
		} {
			if !(math.Abs(pair[0]-pair[1]) < 1e-15) {
				t.Errorf("asset %d has %g for %g", i, pair[0], pair[1])
			}
		}
	}
}

func TestARepeatedEigenvalueIsFoundEachTime(t *testing.T) {
	a := linalg.NewMatrix(6, 6)
	for i, value := range []float64{1, 5, 5, 0, 5, 3} {
		a.Set(i, i, value)
	}
	sum := 0.0
	for _, pair := range leadingEigenpairs(a, 2, 1) {
		sum += pair.value
	}
	if math.Abs(sum-18) > 1e-12 {
		t.Errorf("the eigenvalues above 2 sum to %g", sum)
	}
}

func TestConstantReturnsHaveNoFactorRisk(t *testing.T) {
	for _, index := range [][]float64{nil, {0, 0, 0}} {
		if got := Factor(linalg.NewMatrix(2, 3), index); mat.Norm(dense(got), 1) != 0 {
			t.Errorf("got %+v", got)
		}
	}
}

// BenchmarkEigenpairs sets Lanczos beside gonum's full decomposition.
func BenchmarkEigenpairs(b *testing.B) {
	for _, n := range []int{104, 264, 500} {
		gram := smallerGram(sectorReturns(2*n, n))
		edge := 0.008 * float64(n)
		b.Run(fmt.Sprint("lanczos/", n), func(b *testing.B) {
			for b.Loop() {
				leadingEigenpairs(gram.Clone(), edge, 1)
			}
		})
		b.Run(fmt.Sprint("full/", n), func(b *testing.B) {
			for b.Loop() {
				work := make([]float64, 64*n)
				gonum.Implementation{}.Dsyev(lapack.EVCompute, 'U', n, gram.Clone().Data, n, make([]float64, n), work, len(work))
			}
		})
	}
}
