package verify

import (
	"cmp"
	"math"
	"math/big"
	"math/bits"
)

// quotientBits is the precision of the only operation that rounds, which is a division.
const quotientBits = 96

// number is exactly m·2^e. Every float64 is one, and so are their sums and products.
// The functions here return a new number, and only a [total] changes.
type number struct {
	m big.Int
	e int
}

var zero, one, minusOne, two, half = exact(0), exact(1), exact(-1), exact(2), exact(0.5)

// exact converts a finite float64.
func exact(v float64) *number {
	fraction, e := math.Frexp(v)
	m := int64(fraction * (1 << 53))
	if m == 0 {
		return &number{}
	}
	spare := bits.TrailingZeros64(uint64(m))
	return scaled(m>>spare, e-53+spare)
}

func scaled(m int64, e int) *number {
	z := &number{e: e}
	z.m.SetInt64(m)
	return z
}

func (a *number) sign() int { return a.m.Sign() }

func neg(a *number) *number {
	z := &number{e: a.e}
	z.m.Neg(&a.m)
	return z
}

func abs(a *number) *number {
	if a.sign() < 0 {
		return neg(a)
	}
	return a
}

func mul(a, b *number) *number {
	z := &number{e: a.e + b.e}
	z.m.Mul(&a.m, &b.m)
	return z
}

func add(a, b *number) *number { return combine((*big.Int).Add, a, b) }
func sub(a, b *number) *number { return combine((*big.Int).Sub, a, b) }

// combine applies an operation to two numbers on the finer of their scales.
func combine(operation func(z, a, b *big.Int) *big.Int, a, b *number) *number {
	z := &number{e: min(a.e, b.e)}
	if a.e > b.e {
		operation(&z.m, z.m.Lsh(&a.m, uint(a.e-b.e)), &b.m)
	} else {
		operation(&z.m, &a.m, z.m.Lsh(&b.m, uint(b.e-a.e)))
	}
	return z
}

func compare(a, b *number) int {
	if a.sign() != b.sign() || a.sign() == 0 {
		return cmp.Compare(a.sign(), b.sign())
	}
	if byLength := cmp.Compare(a.m.BitLen()+a.e, b.m.BitLen()+b.e); byLength != 0 {
		return byLength * a.sign()
	}
	return sub(a, b).sign()
}

func least(a, b *number) *number {
	if compare(a, b) <= 0 {
		return a
	}
	return b
}

func greatest(a, b *number) *number {
	if compare(a, b) >= 0 {
		return a
	}
	return b
}

// divideDown is at most a/b, for b > 0.
func divideDown(a, b *number) *number {
	shift := max(0, quotientBits+b.m.BitLen()-a.m.BitLen())
	z := &number{e: a.e - b.e - shift}
	z.m.Div(z.m.Lsh(&a.m, uint(shift)), &b.m)
	return z
}

// below is the greatest float64 that is at most a, and above the least that is at least a.
func (a *number) below() float64 {
	var f big.Float
	v, accuracy := f.SetMantExp(f.SetInt(&a.m), a.e).Float64()
	if accuracy == big.Above {
		return math.Nextafter(v, math.Inf(-1))
	}
	return v
}

func (a *number) above() float64 { return 0 - neg(a).below() }

// total is a sum that reuses its memory, for the inner loops.
type total struct {
	sum           number
	term, shifted big.Int
}

func (t *total) addProduct(a, b *number) {
	t.addScaled(t.term.Mul(&a.m, &b.m), a.e+b.e)
}

func (t *total) add(a *number) { t.addScaled(&a.m, a.e) }

func (t *total) addScaled(m *big.Int, e int) {
	sum := &t.sum
	switch {
	case m.Sign() == 0:
		return
	case sum.sign() == 0:
		sum.e = e
	case e < sum.e:
		sum.m.Lsh(&sum.m, uint(sum.e-e))
		sum.e = e
	case e > sum.e:
		m = t.shifted.Lsh(m, uint(e-sum.e))
	}
	sum.m.Add(&sum.m, m)
}

// take returns the sum, and starts again from 0.
func (t *total) take() *number {
	z := &number{e: t.sum.e}
	z.m.Set(&t.sum.m)
	t.sum.m.SetInt64(0)
	return z
}

// A term is one entry of a sparse vector.
type term struct {
	index int
	value *number
}

// dot is the product of a dense vector and a sparse one.
func (t *total) dot(dense []*number, sparse []term) *number {
	for _, entry := range sparse {
		t.addProduct(dense[entry.index], entry.value)
	}
	return t.take()
}

// inner is the product of two dense vectors, as far as the first goes.
func (t *total) inner(a, b []*number) *number {
	for i, value := range a {
		t.addProduct(value, b[i])
	}
	return t.take()
}
