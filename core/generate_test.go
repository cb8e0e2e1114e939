package core_test

import (
	"encoding/binary"
	"errors"
	"hash/crc64"
	"math"
	"reflect"
	"slices"
	"testing"

	"gonum.org/v1/gonum/mat"

	"dashqp/core"
)

// Links carry seeds. If this fails, mend the generator: never change the values.
func TestGeneratedProblemsNeverChange(t *testing.T) {
	for _, c := range []struct {
		generator core.Generator
		firstMu   float64
		checksum  uint64
	}{
		{core.Generator{P: 100, K: 10, Kappa: 1e6, Seed: 1}, 1.0495834360254077, 0xedae4f23871fe52e},
		{core.Generator{P: 33, K: 3, Factors: 7, Kappa: 10, Seed: math.MaxUint64, PrintedMu: true},
			0.00032358136091007914, 0x9fdc9a5dd2f96308},
	} {
		problem, err := core.Generate(c.generator)
		if err != nil {
			t.Fatal(err)
		}
		var bytes []byte
		for _, value := range slices.Concat(slices.Concat(problem.Factors.Loadings...), problem.Factors.Specific, problem.Mu) {
			bytes = binary.LittleEndian.AppendUint64(bytes, math.Float64bits(value))
		}
		if sum := crc64.Checksum(bytes, crc64.MakeTable(crc64.ECMA)); sum != c.checksum || problem.Mu[0] != c.firstMu {
			t.Errorf("%+v gives %v, %#x", c.generator, problem.Mu[0], sum)
		}
	}
}

func TestGeneratedConditionNumberIsKappa(t *testing.T) {
	for _, g := range []core.Generator{
		{P: 2, Kappa: 10}, {P: 9, Kappa: 1}, {P: 40, Kappa: 1.5}, {P: 21, Factors: 20, Kappa: 1e3}, {P: 100, Kappa: 1e6},
	} {
		g.K, g.Seed = 1, uint64(g.P)
		problem, err := core.Generate(g)
		if err != nil {
			t.Fatal(err)
		}
		r := len(problem.Factors.Loadings[0])
		var sigma mat.SymDense
		sigma.SymOuterK(1, mat.NewDense(g.P, r, slices.Concat(problem.Factors.Loadings...)))
		for i, specific := range problem.Factors.Specific {
			sigma.SetSym(i, i, sigma.At(i, i)+specific)
		}
		var eigen mat.EigenSym
		if !eigen.Factorize(&sigma, false) {
			t.Fatal("no eigenvalues")
		}
		values := eigen.Values(nil)
		if kappa := values[g.P-1] / values[0]; math.Abs(kappa/g.Kappa-1) > 1e-7 {
			t.Errorf("%+v: the condition number is %g", g, kappa)
		}
		if values[g.P-r] < values[g.P-1]/2 {
			t.Errorf("%+v: a factor's eigenvalue is %g of %g", g, values[g.P-r], values[g.P-1])
		}
	}
}

func TestGeneratedBox(t *testing.T) {
	usual, _ := core.Generate(core.Generator{P: 5, K: 2, Kappa: 10})
	if got := slices.Concat(usual.Lower, usual.Upper); !reflect.DeepEqual(got, []float64{-0.3, 1}) || *usual.Budget != 1 {
		t.Errorf("the box is %v and the budget %v", got, *usual.Budget)
	}
	open, _ := core.Generate(core.Generator{P: 5, K: 2, Kappa: 10, Lower: new(0.0), Upper: new(math.Inf(1))})
	if open.Lower[0] != 0 || open.Upper != nil || !slices.Equal(open.Mu, usual.Mu) {
		t.Errorf("the box is %v to %v", open.Lower, open.Upper)
	}
}

func TestGenerateRefusesBadParameters(t *testing.T) {
	for _, c := range []struct {
		field     string
		generator core.Generator
	}{
		{"p", core.Generator{P: 1, K: 1, Kappa: 10}},
		{"p", core.Generator{P: math.MaxInt, K: 1, Kappa: 10}},
		{"k", core.Generator{P: 10, Kappa: 10}},
		{"factors", core.Generator{P: 10, K: 1, Factors: 10, Kappa: 10}},
		{"factors", core.Generator{P: 10_000, K: 1, Factors: 9000, Kappa: 10}},
		{"kappa", core.Generator{P: 10, K: 1, Kappa: 0.5}},
		{"kappa", core.Generator{P: 10, K: 1, Kappa: math.NaN()}},
		{"lower", core.Generator{P: 10, K: 1, Kappa: 10, Lower: new(0.1)}},
		{"upper", core.Generator{P: 10, K: 1, Kappa: 10, Upper: new(math.Inf(-1))}},
		{"beta", core.Generator{P: 10, K: 1, Kappa: 10, Beta: new(2.0)}},
	} {
		_, err := core.Generate(c.generator)
		if fault, ok := errors.AsType[*core.InputError](err); !ok || fault.Field != c.field {
			t.Errorf("%+v: got %v, want a fault in %s", c.generator, err, c.field)
		}
	}
}

func BenchmarkGenerate3000(b *testing.B) {
	for b.Loop() {
		if _, err := core.Generate(core.Generator{P: 3000, K: 30, Kappa: 1e6}); err != nil {
			b.Fatal(err)
		}
	}
}
