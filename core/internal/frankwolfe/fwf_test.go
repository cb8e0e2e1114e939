package frankwolfe

import (
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/mat"

	"dashqp/core/internal/pace"
	"dashqp/core/internal/testkit"
)

func randomPoint(seed int) (c *testkit.Case, t []float64, delta float64) {
	rng := testkit.Rand(seed)
	c = testkit.LongOnly(rng, 4+rng.IntN(12), 3)
	testkit.Shorting(c, rng)
	c.Upper = testkit.Same(len(c.Mu), 0.4)
	if seed%3 == 0 {
		testkit.Singular(c, rng)
	}
	return c, testkit.Fill(len(c.Mu), func() float64 { return 0.1 + 0.8*rng.Float64() }), 0.01 + rng.Float64()
}

func TestGradientsMatchFiniteDifferencesAndAreNeverPositive(t *testing.T) {
	for seed := range 40 {
		c, at, delta := randomPoint(seed)
		for name, f := range map[string]Function{
			"envelope":    NewEnvelope(c.Model(), &pace.Meter{}),
			"closed form": NewClosedForm(c.Model(), &pace.Meter{}),
			"Woodbury":    NewClosedForm(c.FactorModel(), &pace.Meter{}),
		} {
			for j, g := range slices.Clone(f.At(at, delta).Gradient) {
				const h = 1e-5
				moved := slices.Clone(at)
				moved[j] = at[j] + h
				above := f.At(moved, delta).Value
				moved[j] = at[j] - h
				slope := (above - f.At(moved, delta).Value) / (2 * h)
				if !(g <= 0 && math.Abs(g-slope) <= 1e-7+1e-5*math.Abs(g)) {
					t.Fatalf("seed %d, %s: gradient %d is %g, and the difference gives %g", seed, name, j, g, slope)
				}
			}
		}
	}
}

// paperValue solves P1.4.1 without its box as the paper writes it, in x.
func paperValue(c *testkit.Case, t []float64, delta float64) float64 {
	p, sigma := len(t), c.Sigma()
	kkt, side := mat.NewDense(p+1, p+1, nil), mat.NewVecDense(p+1, nil)
	for i := range p {
		for j := range p {
			kkt.Set(i, j, 2*t[i]*sigma[i][j]*t[j])
		}
		kkt.Set(i, i, kkt.At(i, i)+2*delta*(1-t[i]*t[i]))
		kkt.Set(i, p, t[i])
		kkt.Set(p, i, t[i])
		side.SetVec(i, t[i]*c.Mu[i])
	}
	side.SetVec(p, 1)
	var solution mat.VecDense
	if solution.SolveVec(kkt, side) != nil {
		return math.NaN()
	}
	x := solution.SliceVec(0, p)
	return mat.Inner(x, kkt.Slice(0, p, 0, p), x)/2 - mat.Dot(x, side.SliceVec(0, p))
}

func TestValuesAreThoseOfThePapersSubproblem(t *testing.T) {
	for seed := range 40 {
		c, at, delta := randomPoint(seed)
		testkit.NoBox(c, nil)
		want := paperValue(c, at, delta)
		for _, f := range []Function{NewEnvelope(c.Model(), &pace.Meter{}), NewClosedForm(c.FactorModel(), &pace.Meter{})} {
			if got := f.At(at, delta).Value; !(math.Abs(got-want) <= 1e-8*math.Abs(want)) {
				t.Fatalf("seed %d: %T gives %v, not %v", seed, f, got, want)
			}
		}
	}
}

func TestDeltaScaleIsTheSmallestEigenvalue(t *testing.T) {
	for seed := range 20 {
		c := testkit.LongOnly(testkit.Rand(seed), 6, 2)
		var eigen mat.EigenSym
		eigen.Factorize(mat.NewSymDense(6, slices.Concat(c.Sigma()...)), false)
		want := eigen.Values(nil)[0]
		if got := DeltaScale(c.FactorModel(), &pace.Meter{}); math.Abs(got-want) > 1e-6*want {
			t.Fatalf("seed %d: %v, not %v", seed, got, want)
		}
	}
}

func TestFilterDropsExactlyTheItemsThatItNeverPicked(t *testing.T) {
	c := testkit.LongOnly(testkit.Rand(3), 60, 4)
	picked, steps := map[int]bool{}, 0
	filter := Filter{Alpha: DefaultAlpha, OnStep: func(step int, d *Descent) {
		steps = step
		if step == 14 {
			return
		}
		sum, fourth := 0.0, slices.Sorted(slices.Values(d.Point.Gradient))[3]
		for j, g := range d.Point.Gradient {
			picked[j], sum = picked[j] || g <= fourth, sum+d.Attention[j]
		}
		if math.Abs(sum-4) > 1e-12 {
			t.Errorf("step %d: the attention sums to %v", step, sum)
		}
	}}
	kept, dropped := filter.Run(c.Model(), &pace.Meter{})
	if steps != 14 || len(dropped) == 0 || len(kept)+len(dropped) != 60 {
		t.Fatalf("%d steps kept %d and dropped %d", steps, len(kept), len(dropped))
	}
	for j := range 60 {
		if slices.Contains(kept, j) != picked[j] {
			t.Errorf("item %d: picked is %v, but kept is not", j, picked[j])
		}
	}
}
