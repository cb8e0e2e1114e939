package core_test

import (
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/mat"

	"dashqp/core"
	"dashqp/core/internal/testkit"
)

func TestRelaxNeverExceedsEnumeration(t *testing.T) {
	for _, kind := range slices.Concat(testkit.Kinds, testkit.LimitKinds) {
		for seed := range 8 {
			c := kind.Make(seed)
			p := problemOf(c, seed%2 == 0)
			if p.Validate() != nil {
				continue
			}
			relaxed, err := core.Relax(p)
			truth := c.Truth()
			if least := truth.Least(0, 0); err != nil || !(relaxed.Bound <= least+truth.Rounding) {
				t.Errorf("%s, seed %d: bound %g over the optimum %g, or %v", kind.Name, seed, relaxed.Bound, least, err)
			}
		}
	}
}

func TestRelaxByHand(t *testing.T) {
	// Each of four equal items is half in, with a weight of 1/4: 0.001/4 + 0.999·4·(1/16)/(1/2).
	p := &core.Problem{
		Factors: &core.Factors{Loadings: [][]float64{{0}, {0}, {0}, {0}}, Specific: testkit.Same(4, 1)},
		Mu:      make([]float64, 4), K: 2, Budget: new(1.0),
	}
	relaxed, err := core.Relax(p)
	if err != nil || math.Abs(relaxed.Bound-0.49975) > 1e-7 || math.Abs(relaxed.Indicators[0]-0.5) > 1e-3 || relaxed.Condition != 1 {
		t.Errorf("got %+v, %v", relaxed, err)
	}
	if _, err := p.WithCondition(10); err == nil {
		t.Error("stretched a single eigenvalue")
	}
}

func TestWithConditionAgreesWithGonum(t *testing.T) {
	for seed, kappa := range []float64{1, 3, 1e3, 1e6} {
		given, err := core.Generate(core.Generator{P: 9, K: 3, Factors: 4, Kappa: 50, Seed: uint64(seed)})
		if err != nil {
			t.Fatal(err)
		}
		p, err := given.WithCondition(kappa)
		if err != nil {
			t.Fatal(err)
		}
		sigma := mat.NewSymDense(9, slices.Concat(p.Sigma...))
		relaxed, _ := core.Relax(p)
		if got := mat.Cond(sigma, 2); math.Abs(got/kappa-1) > 1e-7 || math.Abs(relaxed.Condition/kappa-1) > 1e-7 {
			t.Errorf("κ = %g: gonum finds %g, and Relax %g", kappa, got, relaxed.Condition)
		}
		loadings := mat.Norm(mat.NewDense(9, 4, slices.Concat(given.Factors.Loadings...)), 2)
		if trace := loadings*loadings + 9*given.Factors.Specific[0]; math.Abs(mat.Trace(sigma)/trace-1) > 1e-12 {
			t.Errorf("κ = %g: the trace went from %g to %g", kappa, trace, mat.Trace(sigma))
		}
	}
}
