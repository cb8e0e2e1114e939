//go:build !goexperiment.simd || !(wasm || arm64 || amd64)

package linalg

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
func mulAdd(x, y, z vec) vec  { return vec{x.lo*y.lo + z.lo, x.hi*y.hi + z.hi} }
func sumLanes(v vec) float64  { return v.lo + v.hi }
func leaveVec()               {}

func (x vec) Add(y vec) vec { return vec{x.lo + y.lo, x.hi + y.hi} }
func (x vec) Sub(y vec) vec { return vec{x.lo - y.lo, x.hi - y.hi} }
func (x vec) Mul(y vec) vec { return vec{x.lo * y.lo, x.hi * y.hi} }
