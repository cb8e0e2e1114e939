package driver

import (
	"math"
	"testing"

	"dashqp/core/internal/pace"
	"dashqp/core/internal/problem"
)

func TestDeltaIsAShareOfTheLeastEigenvalue(t *testing.T) {
	// At t = ½ each variance gains 3δ, and with only a budget f* is 1/Σ(1/variance).
	p, meter := &problem.Problem{Sigma: [][]float64{{2, 0}, {0, 6}}, Mu: []float64{0, 0}, K: 1, Budget: new(1.0)}, &pace.Meter{}
	for share, delta := range map[float64]float64{0: 0.02, 0.5: 1} {
		got := FilterOf(FilterOptions{Delta: share}).Start(p.Compile(meter), meter).Point.Value
		if want := 1 / (1/(2+3*delta) + 1/(6+3*delta)); math.Abs(got-want) > 1e-6 {
			t.Errorf("a share of %g gives %v, want %v", share, got, want)
		}
	}
}
