package covariance

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/stat"

	"dashqp/core/internal/linalg"
	"dashqp/core/internal/random"
)

func TestEstimatorsMatchTheirDefinitions(t *testing.T) {
	for _, size := range [][2]int{{1, 5}, {4, 30}, {7, 7}, {19, 6}} {
		p, n := size[0], size[1]
		stream, returns, observations := random.New(uint64(p)), linalg.NewMatrix(p, n), mat.NewDense(n, p, nil)
		for period := range n {
			market := stream.Normal()
			for i := range p {
				returns.Set(i, period, 0.01+0.02*market+0.01*stream.Normal())
				observations.Set(period, i, returns.At(i, period))
			}
		}
		var sample mat.SymDense
		stat.CovarianceMatrix(&sample, observations, nil)
		for name, c := range map[string]struct {
			got  Estimate
			want mat.Matrix
		}{
			"sample":      {Sample(returns.Clone(), nil), &sample},
			"Ledoit-Wolf": {LedoitWolf(returns.Clone(), nil), ledoitWolfByDefinition(observations)},
		} {
			if !mat.EqualApprox(dense(c.got), c.want, 1e-14) {
				t.Errorf("%s of %d×%d differs from its definition", name, p, n)
			}
			if (c.got.Dense == nil) != (p > n) {
				t.Errorf("%s of %d×%d is not in its smaller form", name, p, n)
			}
		}
	}
}

func TestConstantReturnsHaveNoVariance(t *testing.T) {
	if got := LedoitWolf(linalg.NewMatrix(2, 3), nil); got.Shrinkage != 0 || mat.Norm(dense(got), 1) != 0 {
		t.Errorf("got %+v", got)
	}
}

// ledoitWolfByDefinition forms every xₜxₜ' − S, as the formulas are written.
func ledoitWolfByDefinition(observations *mat.Dense) mat.Matrix {
	n, p := observations.Dims()
	centred := mat.NewDense(n, p, nil)
	centred.Apply(func(_, i int, x float64) float64 { return x - stat.Mean(mat.Col(nil, i, observations), nil) }, observations)
	var s, difference mat.Dense
	s.Mul(centred.T(), centred)
	s.Scale(1/float64(n), &s)
	target := mat.NewDiagDense(p, nil)
	for i := range p {
		target.SetDiag(i, s.Trace()/float64(p))
	}
	samplingError := 0.0
	for period := range n {
		difference.RankOne(&s, -1, centred.RowView(period), centred.RowView(period))
		samplingError += math.Pow(difference.Norm(2)/float64(n), 2)
	}
	difference.Sub(target, &s)
	difference.Scale(min(1, samplingError/math.Pow(difference.Norm(2), 2)), &difference)
	s.Add(&s, &difference)
	return &s
}

func dense(e Estimate) *mat.Dense {
	if e.Dense != nil {
		return mat.NewDense(e.Dense.Rows, e.Dense.Cols, e.Dense.Clone().Data)
	}
	loadings := mat.NewDense(e.Loadings.Rows, e.Loadings.Cols, e.Loadings.Clone().Data)
	var sigma mat.Dense
	sigma.Mul(loadings, loadings.T())
	for i := range e.Means {
		sigma.Set(i, i, sigma.At(i, i)+e.Specific[i])
	}
	return &sigma
}
