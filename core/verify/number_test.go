package verify

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"
)

func (a *number) rational() *big.Rat {
	power := new(big.Rat).SetInt(new(big.Int).Lsh(big.NewInt(1), uint(max(a.e, -a.e))))
	if a.e < 0 {
		power.Inv(power)
	}
	return power.Mul(power, new(big.Rat).SetInt(&a.m))
}

func TestArithmeticAgreesWithRationals(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	draw := func() float64 {
		return []float64{0, float64(rng.IntN(9) - 4), rng.NormFloat64(), math.Ldexp(rng.NormFloat64(), rng.IntN(2090)-1070)}[rng.IntN(4)]
	}
	rational := func(v float64) *big.Rat { return new(big.Rat).SetFloat64(v) }
	for range 2000 {
		x, y, z := draw(), draw(), draw()
		a, b, c := exact(x), exact(y), exact(z)
		var sum total
		sum.addProduct(a, b)
		sum.add(c)
		sum.add(neg(abs(a)))
		got, want := sum.take(), new(big.Rat).Mul(rational(x), rational(y))
		want.Add(want, rational(z)).Sub(want, rational(math.Abs(x)))
		if got.rational().Cmp(want) != 0 || sub(add(mul(a, b), c), abs(a)).rational().Cmp(want) != 0 || compare(got, c) != want.Cmp(rational(z)) {
			t.Fatalf("%g·%g + %g is not exact", x, y, z)
		}
		low, high := got.below(), got.above()
		if high > math.Nextafter(low, math.Inf(1)) || math.IsInf(low, 1) || !math.IsInf(low, -1) && rational(low).Cmp(want) > 0 || !math.IsInf(high, 1) && rational(high).Cmp(want) < 0 {
			t.Fatalf("%g·%g + %g is not between %g and %g", x, y, z, low, high)
		}
		if y > 0 {
			quotient := new(big.Rat).Quo(want, rational(y))
			loss := new(big.Rat).Sub(quotient, divideDown(got, b).rational())
			if loss.Sign() < 0 || loss.Cmp(quotient.Abs(quotient).Mul(quotient, rational(0x1p-90))) > 0 {
				t.Fatalf("%v over %g loses %v", want, y, loss)
			}
		}
	}
}
