package leaps

import (
	"math/bits"
	"slices"
	"testing"

	"dashqp/core/internal/linalg"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/testkit"
)

func problemOf(predictors [][]float64, response []float64) Problem {
	all := append(slices.Clone(predictors), response)
	p := Problem{Gram: linalg.NewMatrix(len(all), len(all)), Terms: len(response), Held: make([]bool, len(predictors))}
	for i := range all {
		for j := range all {
			p.Gram.Set(i, j, linalg.Dot(all[i], all[j]))
		}
	}
	return p
}

func TestTheBoundHoldsOffTheShortlistAndIsCloseAboveTheBest(t *testing.T) {
	const items = 10
	sizes := []int{1, 2, 3, 5, 6, 8, 9}
	for seed := range 18 {
		z, y := testkit.Observe(seed, items, []float64{3, 0.3, 1e-3}[seed%3], []float64{3, 0.3, 1e-3}[seed/3%3])
		best := 1 + 3*(seed/9)
		s := New(problemOf(z, y), sizes, best)
		s.Run(&pace.Meter{})
		rss := make([]float64, 1<<items)
		for subset := range rss {
			rss[subset] = testkit.RSS(z, y, uint(subset))
		}
		for _, k := range sizes {
			isListed, bound := s.Shortlist(k)
			listed := 0
			for j, is := range isListed {
				if is {
					listed |= 1 << j
				}
			}
			var values []float64
			for subset, value := range rss {
				size := bits.OnesCount(uint(subset))
				if size <= k && subset&^listed != 0 && value < bound {
					t.Fatalf("seed %d, k = %d: subset %b has %v, below the bound %v", seed, k, subset, value, bound)
				}
				if size == k {
					values = append(values, value)
				}
			}
			slices.Sort(values)
			if last := values[best-1]; bound < last || bound > last*(1+2*s.margin) {
				t.Errorf("seed %d, k = %d: the bound is %v, and the last of the best %v", seed, k, bound, last)
			}
		}
	}
}

func TestDeclinesWhatRoundingWouldDecide(t *testing.T) {
	for name, amounts := range map[string][2]float64{"perfect fit": {1e-7, 1}, "collinear": {1, 1e-7}} {
		if New(problemOf(testkit.Observe(1, 6, amounts[0], amounts[1])), []int{2, 3}, 1) != nil {
			t.Errorf("%s: the search went ahead", name)
		}
	}
}
