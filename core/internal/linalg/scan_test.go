package linalg

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

// randomParabolas has ranges of every shape that a search makes: around 0, away
// from it, closed and open.
func randomParabolas(rng *rand.Rand, n int) *Parabolas {
	p := &Parabolas{randomVector(rng, n), randomVector(rng, n), randomVector(rng, n), randomVector(rng, n)}
	for i := range n {
		ends := [][2]float64{{-0.3, 1}, {0.2, 0.5}, {0, 0}, {math.Inf(-1), math.Inf(1)}}[rng.IntN(4)]
		p.Curve[i], p.Low[i], p.High[i] = p.Curve[i]+1.1, ends[0], ends[1]
	}
	return p
}

func TestMinimaAreTheLeastOfEndsAndVertex(t *testing.T) {
	rng := seeded()
	for _, n := range slices.Repeat(smallSizes, 10) {
		p, row, shift, bend := randomParabolas(rng, n), randomVector(rng, n), rng.NormFloat64(), rng.Float64()
		got := randomVector(rng, n+1)
		want, least := slices.Clone(got), math.Inf(1)
		for i := range n {
			slope, curve := p.Slope[i]+shift*row[i], p.Curve[i]+bend*row[i]*row[i]
			want[i] = -slope * slope / curve
			if vertex := -slope / curve; vertex < p.Low[i] || vertex > p.High[i] {
				want[i] = min(curve*p.Low[i]*p.Low[i]+2*slope*p.Low[i], curve*p.High[i]*p.High[i]+2*slope*p.High[i])
			}
		}
		lowest := p.Minima(got[:n], row, shift, bend)
		requireClose(t, "Minima", got, want, n)
		for _, v := range got[:n] {
			least = min(least, v)
		}
		if lowest != least {
			t.Fatalf("size %d: the lowest is %v, want %v", n, lowest, least)
		}
	}
}

func TestOutsideIsTwiceTheDistance(t *testing.T) {
	rng := seeded()
	for _, n := range smallSizes {
		x, low, high, got := randomVector(rng, n), randomVector(rng, n), randomVector(rng, n), randomVector(rng, n+1)
		want := slices.Clone(got)
		for i := range n {
			high[i] = low[i] + math.Abs(high[i])
			want[i] = 2 * max(low[i]-x[i], x[i]-high[i], 0)
		}
		Outside(got[:n], x, low, high)
		if !slices.Equal(got, want) {
			t.Fatalf("size %d: got %v, want %v", n, got, want)
		}
	}
}

func TestNonZerosSkipsBothZerosAndNothingElse(t *testing.T) {
	rng := seeded()
	values := []float64{1, -1, math.SmallestNonzeroFloat64, math.Inf(-1), math.NaN(), 0, math.Copysign(0, -1)}
	for _, n := range smallSizes {
		for _, drawn := range [][]float64{values, values[:5], values[4:], values[5:]} {
			x, want := make([]float64, n), []int{}
			for i := range x {
				x[i] = drawn[rng.IntN(len(drawn))]
				if x[i] != 0 {
					want = append(want, i)
				}
			}
			if got := NonZeros(make([]int, 0, n), x); !slices.Equal(got, want) {
				t.Fatalf("%v: got %v, want %v", x, got, want)
			}
		}
	}
}

func TestAddScaledLeavesItsInputs(t *testing.T) {
	rng := seeded()
	for _, n := range smallSizes {
		x, y, got := randomVector(rng, n), randomVector(rng, n), randomVector(rng, n+1)
		want, inputs := slices.Clone(got), slices.Concat(x, y)
		for i := range n {
			want[i] = y[i] - 0.7*x[i]
		}
		AddScaled(got, y, -0.7, x)
		requireClose(t, "AddScaled", slices.Concat(got, x, y), slices.Concat(want, inputs), n)
	}
}
