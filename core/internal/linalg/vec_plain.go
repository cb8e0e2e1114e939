//go:build !goexperiment.simd || !(wasm || arm64 || amd64)

package linalg

import (
	"math"
	"unsafe"
)

// vec is a pair of scalars here, so that the kernels still run unrolled.
type vec struct{ lo, hi float64 }

const (
	lanes  = 2
	hasVec = true
)

func (p cursor) load(i int) vec { return vec{p.get(i), p.get(i + 1)} }

func (p cursor) broadcast(i int) vec { return broadcast(p.get(i)) }

func (p cursor) store(i int, v vec) {
	p.set(i, v.lo)
	p.set(i+1, v.hi)
}

func broadcast(a float64) vec { return vec{a, a} }
func lesser(x, y vec) vec     { return vec{min(x.lo, y.lo), min(x.hi, y.hi)} }
func greater(x, y vec) vec    { return vec{max(x.lo, y.lo), max(x.hi, y.hi)} }
func mulAdd(x, y, z vec) vec  { return vec{x.lo*y.lo + z.lo, x.hi*y.hi + z.hi} }
func sumLanes(v vec) float64  { return v.lo + v.hi }
func leaveVec()               {}

func (x vec) Add(y vec) vec { return vec{x.lo + y.lo, x.hi + y.hi} }
func (x vec) Sub(y vec) vec { return vec{x.lo - y.lo, x.hi - y.hi} }
func (x vec) Mul(y vec) vec { return vec{x.lo * y.lo, x.hi * y.hi} }

func (x vec) Div(y vec) vec { return vec{x.lo / y.lo, x.hi / y.hi} }
func (x vec) Abs() vec      { return vec{math.Abs(x.lo), math.Abs(x.hi)} }

// ifNegative is y where x is negative, and 0 elsewhere.
func ifNegative(x, y vec) (z vec) {
	if x.lo < 0 {
		z.lo = y.lo
	}
	if x.hi < 0 {
		z.hi = y.hi
	}
	return z
}

type singleVec struct{ a, b, c, d float32 }

func loadSingles(p unsafe.Pointer, i int) singleVec {
	return *(*singleVec)(unsafe.Add(p, i*singleBytes))
}

func storeSingles(p unsafe.Pointer, i int, v singleVec) {
	*(*singleVec)(unsafe.Add(p, i*singleBytes)) = v
}

func broadcastSingle(a float32) singleVec { return singleVec{a, a, a, a} }

func (x singleVec) Add(y singleVec) singleVec {
	return singleVec{x.a + y.a, x.b + y.b, x.c + y.c, x.d + y.d}
}

func (x singleVec) Mul(y singleVec) singleVec {
	return singleVec{x.a * y.a, x.b * y.b, x.c * y.c, x.d * y.d}
}

func (x singleVec) Sub(y singleVec) singleVec {
	return singleVec{x.a - y.a, x.b - y.b, x.c - y.c, x.d - y.d}
}

func (x singleVec) Div(y singleVec) singleVec {
	return singleVec{x.a / y.a, x.b / y.b, x.c / y.c, x.d / y.d}
}

func lesserSingle(x, y singleVec) singleVec {
	return singleVec{min(x.a, y.a), min(x.b, y.b), min(x.c, y.c), min(x.d, y.d)}
}

func greaterSingle(x, y singleVec) singleVec {
	return singleVec{max(x.a, y.a), max(x.b, y.b), max(x.c, y.c), max(x.d, y.d)}
}
