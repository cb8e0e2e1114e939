//go:build goexperiment.simd && amd64

package linalg

import "simd/archsimd"

type vec = archsimd.Float64x4

const lanes = 4

var hasVec = archsimd.X86.AVX2() && archsimd.X86.FMA()

func (p cursor) load(i int) vec {
	return archsimd.LoadFloat64x4Array((*[lanes]float64)(p.address(i)))
}

func (p cursor) store(i int, v vec) { v.StoreArray((*[lanes]float64)(p.address(i))) }

func broadcast(a float64) vec { return archsimd.BroadcastFloat64x4(a) }
func mulAdd(x, y, z vec) vec  { return x.MulAdd(y, z) }

func sumLanes(v vec) float64 {
	pair := v.GetLo().Add(v.GetHi())
	return pair.ConcatAddPairs(pair).GetElem(0)
}

// leaveVec ends a vector section. Go's scalar arithmetic is SSE, which many
// processors run slowly until the upper halves of the registers are cleared.
func leaveVec() { archsimd.ClearAVXUpperBits() }
