package heuristic

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"dashqp/core/internal/linalg"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/random"
	"dashqp/core/internal/testkit"
)

// Single precision overflows at 3e38, far below what a problem's numbers may be.
func TestMessagePassingIsTheSameInAnyUnits(t *testing.T) {
	weightsAt := func(scale float64) []float64 {
		rng := testkit.Rand(2)
		c := testkit.LongOnly(rng, 60, 10)
		testkit.Shorting(c, rng)
		for _, row := range c.Loadings {
			linalg.Scale(scale, row)
		}
		linalg.Scale(scale*scale, c.Specific)
		linalg.Scale(scale*scale, c.Mu)
		weights, occupancy := newAMP(newScaled(c.FactorModel()), &pace.Meter{}).run(presets[0], firstSteps, nil, []float64{1}, random.New(1))
		if chosen := floats.Sum(occupancy); !(math.Abs(chosen-float64(c.K)) < 1) {
			t.Fatalf("at the scale %v, %v items are chosen", scale, chosen)
		}
		return weights
	}
	want := weightsAt(1)
	for _, scale := range []float64{0x1p-100, 0x1p100} {
		for j, z := range weightsAt(scale) {
			if !(math.Abs(z-want[j]) < 1e-6) {
				t.Fatalf("at the scale %v, weight %d is %v, want %v", scale, j, z, want[j])
			}
		}
	}
}

func TestKeptSystemsFollowTheBindingRows(t *testing.T) {
	const rank, items = 4, 9
	b := linalg.NewMatrix(rank+1, items)
	copy(b.Data, testkit.Fill(len(b.Data), testkit.Rand(1).NormFloat64))
	s := newSystems(b, rank, &pace.Meter{})
	for _, side := range []float64{1, math.NaN(), 2} {
		s.bind([]float64{side})
		for _, susceptibility := range []float64{0.01, 3, 0.011, 500} {
			got := s.near(susceptibility)
			if ratio := got.ridge * susceptibility; math.Abs(math.Log(ratio)) > math.Log(refactorRatio)/2 {
				t.Fatalf("χ = %v got the system of %v", susceptibility, 1/got.ridge)
			}
			// An ignored row's multiplier stays 0, and the others solve the system without it.
			n := rank + 1
			if math.IsNaN(side) {
				n = rank
			}
			var system mat.Dense
			rows := mat.NewDense(n, items, b.Data[:n*items])
			system.Mul(rows, rows.T())
			for f := range rank {
				system.Set(f, f, system.At(f, f)+got.ridge)
			}
			x, want := testkit.Same(rank+1, 1), make([]float64, rank+1)
			if err := mat.NewVecDense(n, want[:n]).SolveVec(&system, mat.NewVecDense(n, x[:n])); err != nil {
				t.Fatal(err)
			}
			linalg.SolveUpperTrans(got.factor, x)
			linalg.SolveUpper(got.factor, x)
			for f := range x {
				if !(math.Abs(x[f]-want[f]) < 1e-5) {
					t.Fatalf("side %v, χ = %v: got %v, want %v", side, susceptibility, x, want)
				}
			}
		}
	}
}
