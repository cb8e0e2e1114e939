package heuristic

import (
	"slices"
	"testing"

	"dashqp/core/internal/linalg"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/testkit"
)

func TestForwardSelectionTakesTheHeldItemAndThenTheLargestFall(t *testing.T) {
	const items, held = 12, 7
	for seed := range 5 {
		z, y := testkit.Observe(seed, items, 1, 1)
		c := testkit.LongOnly(testkit.Rand(seed), items, 5)
		testkit.NoBox(c, nil)
		c.Rows, c.Loadings, c.Specific, c.Hold[held] = nil, z, make([]float64, items), true
		for j := range z {
			c.Mu[j] = 2 * linalg.Dot(z[j], y)
		}
		want, subset := []int{held}, uint(1)<<held
		for len(want) < c.K {
			rss := make([]float64, items)
			for j := range rss {
				rss[j] = testkit.RSS(z, y, subset|1<<j)
			}
			best := slices.Index(rss, slices.Min(rss))
			want, subset = append(want, best), subset|1<<best
		}
		if got := forwardSelection(c.FactorModel(), &pace.Meter{}); !slices.Equal(got, want) {
			t.Errorf("seed %d: got %v, want %v", seed, got, want)
		}
	}
}
