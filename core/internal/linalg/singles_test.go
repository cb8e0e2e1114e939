package linalg

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func randomSingles(rng *rand.Rand, n int, low, high float32) []float32 {
	x := make([]float32, n)
	for i := range x {
		x[i] = low + (high-low)*rng.Float32()
	}
	return x
}

func requireNear(t *testing.T, name string, j int, got float32, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(float64(got)-want) <= tolerance) {
		t.Fatalf("%s %d is %v, want %v", name, j, got, want)
	}
}

func TestSinglesSumRowsToSinglePrecision(t *testing.T) {
	const rows = 23
	rng := seeded()
	for _, cols := range append([]int{63, 64, 65, 130}, smallSizes...) {
		a := randomView(rng, rows, cols)
		exact, singles := twin(a), NewSingles(a, nil)
		for _, count := range []int{rows, 0, 1, 7, 8, 9} {
			coef := randomSingles(rng, rows, -1, 1)
			for _, i := range rng.Perm(rows)[count:] {
				coef[i] *= 0
			}
			got, used := singles.SumRows(coef)
			if used != count || len(got) != cols {
				t.Fatalf("%d rows of %d gave %d of %d", count, cols, used, len(got))
			}
			for j := range cols {
				want := 0.0
				for i, c := range coef {
					want += float64(c) * exact.At(i, j)
					if a.At(i, j) != float64(float32(exact.At(i, j))) {
						t.Fatalf("entry %d, %d was not left rounded", i, j)
					}
				}
				requireNear(t, "sum", j, got[j], want, 2e-6)
			}
		}
	}
}

func randomField(rng *rand.Rand, n int) *MeanField {
	f := NewMeanField(n)
	for _, v := range [][]float32{f.Gain, f.Bias, f.Luck, f.Mean, f.Weight, f.Merit} {
		copy(v, randomSingles(rng, n, -1, 1))
	}
	for _, v := range [][]float32{f.Rest, f.Occupancy, f.Probability} {
		copy(v, randomSingles(rng, n, 0, 1))
	}
	for j := range n {
		open := float32(math.Inf(1))
		ends := [][2]float32{{-0.3, 1}, {0.2, 0.5}, {0, 0}, {-open, open}}[rng.IntN(4)]
		f.Low[j], f.High[j] = ends[0], ends[1]
	}
	return f
}

func TestProposalsAreEachItemsBestWeight(t *testing.T) {
	const curvature, reinforcement, noise = 0.75, 0.25, 0.125
	rng := seeded()
	for _, n := range smallSizes {
		f, pull := randomField(rng, n), randomSingles(rng, n, -1, 1)
		f.Propose(pull, curvature, reinforcement, noise)
		for j := range n {
			slope, curve := float64(pull[j]-f.Gain[j]-curvature*f.Mean[j]), float64(f.Rest[j]+curvature)
			objective := func(z float64) float64 { return curve*z*z + 2*slope*z }
			best := float64(f.Low[j])
			for z := -4.0; z <= 4; z += 1.0 / 1024 {
				if inside := min(max(z, float64(f.Low[j])), float64(f.High[j])); !(objective(inside) >= objective(best)) {
					best = inside
				}
			}
			requireNear(t, "weight", j, f.Weight[j], best, 1e-3)
			requireNear(t, "merit", j, f.Merit[j], float64(f.Bias[j]+noise*f.Luck[j]+reinforcement*f.Occupancy[j])-objective(best), 1e-5)
		}
	}
}

func TestProbabilitiesFollowTheLogistic(t *testing.T) {
	const price, temperature = 0.25, 0.125
	rng := seeded()
	for _, n := range smallSizes {
		f := randomField(rng, n)
		for j := 0; j+1 < n; j += 5 {
			f.Merit[j], f.Merit[j+1] = 1e30, -1e30
		}
		sum, variance := f.Choose(price, temperature)
		wantSum, wantVariance := 0.0, 0.0
		for j, q := range f.Probability {
			x := float64(f.Merit[j]-price) / temperature
			requireNear(t, "probability", j, q, 1/(1+math.Exp(-x)), 0.04)
			if q < 0 || q > 1 || x < -4.001 && q != 0 {
				t.Fatalf("the probability at %v is %v", x, q)
			}
			wantSum, wantVariance = wantSum+float64(q), wantVariance+float64(q*(1-q))
		}
		requireNear(t, "the sum of", n, sum, wantSum, 1e-4)
		requireNear(t, "the variance of", n, variance, wantVariance, 1e-4)
	}
}

func TestDampingMovesPartOfTheWay(t *testing.T) {
	const share = 0.75
	rng := seeded()
	for _, n := range smallSizes {
		f := randomField(rng, n)
		weight, mean, occupancy := slices.Clone(f.Weight), slices.Clone(f.Mean), slices.Clone(f.Occupancy)
		f.Damp(share)
		for j, q := range f.Probability {
			requireNear(t, "weight", j, f.Weight[j], float64(q*weight[j]), 1e-6)
			requireNear(t, "mean", j, f.Mean[j], float64(mean[j]+share*(q*weight[j]-mean[j])), 1e-6)
			requireNear(t, "occupancy", j, f.Occupancy[j], float64(occupancy[j]+share*(q-occupancy[j])), 1e-6)
		}
	}
}
