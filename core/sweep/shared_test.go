package sweep_test

import (
	"math"
	"math/bits"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"

	"dashqp/core"
	"dashqp/core/data"
	"dashqp/core/internal/testkit"
	"dashqp/core/sweep"
)

func TestTheNBestOfEverySizeMatchEnumeration(t *testing.T) {
	const items, n = 8, 3
	for seed := range 24 {
		// The noise runs from that of a poor fit to that of one which Σ cannot resolve.
		z, y := testkit.Observe(seed, items, []float64{3, 0.3, 1e-3, 1e-6}[seed%4], []float64{1, 0.1, 1e-3}[seed%3])
		p := &core.Problem{K: 1, Factors: &core.Factors{Loadings: z, Specific: make([]float64, items)},
			Offset: new(floats.Dot(y, y)), Observations: &core.Observations{Predictors: z, Response: y}}
		for _, predictor := range z {
			p.Mu = append(p.Mu, 2*floats.Dot(predictor, y))
		}
		held, excluded := uint(0), uint(0)
		if seed >= 12 {
			p.Hold, p.Exclude, held, excluded = []int{6}, []int{1}, 1<<6, 1<<1
		}
		want := make([][]float64, items+1)
		for subset := range uint(1) << items {
			if k := bits.OnesCount(subset); subset&held == held && subset&excluded == 0 {
				want[k] = append(want[k], testkit.RSS(z, y, subset))
			}
		}
		for _, best := range []int{1, n} {
			points, _ := finish(sweep.Sizes(p, data.Meaning{}, sweep.Range{To: items - len(p.Exclude)}, core.Options{NBest: best}, nil))
			for _, point := range points {
				var got []float64
				for _, answer := range append([]core.RunnerUp{{Items: point.Items}}, point.RunnersUp...) {
					subset := held
					for _, j := range answer.Items {
						subset |= 1 << j
					}
					got = append(got, testkit.RSS(z, y, subset))
				}
				slices.Sort(want[point.K])
				isClose := func(a, b float64) bool { return math.Abs(a-b) <= 2e-6*b }
				least := want[point.K][:min(best, len(want[point.K]))]
				if point.Status != core.Optimal || best > 1 && !point.Ranking.Complete || !slices.EqualFunc(got, least, isClose) {
					t.Errorf("seed %d, k = %d: %s with %v, want %v", seed, point.K, point.Status, got, least)
				}
			}
			if len(points) != items-len(p.Exclude) {
				t.Errorf("seed %d: %d points", seed, len(points))
			}
		}
	}
}
