//go:build goexperiment.simd && amd64

package linalg

import (
	"simd/archsimd"
	"unsafe"
)

type vec = archsimd.Float64x4

const lanes = 4

var hasVec = archsimd.X86.AVX2() && archsimd.X86.FMA()

// address is a call of its own so that loads are inlined as deeply as archsimd's
// broadcast, and stay beside it: see the note on inlining in cursor.go.
func (p cursor) address(i int) unsafe.Pointer { return unsafe.Add(p.base, i*floatBytes) }

func (p cursor) load(i int) vec {
	return archsimd.LoadFloat64x4Array((*[lanes]float64)(p.address(i)))
}

func (p cursor) broadcast(i int) vec {
	return archsimd.BroadcastFloat64x4(*(*float64)(p.address(i)))
}

func (p cursor) store(i int, v vec) {
	v.StoreArray((*[lanes]float64)(unsafe.Add(p.base, i*floatBytes)))
}

func broadcast(a float64) vec { return archsimd.BroadcastFloat64x4(a) }
func lesser(x, y vec) vec     { return x.Min(y) }
func greater(x, y vec) vec    { return x.Max(y) }
func mulAdd(x, y, z vec) vec  { return x.MulAdd(y, z) }

func sumLanes(v vec) float64 {
	pair := v.GetLo().Add(v.GetHi())
	return pair.ConcatAddPairs(pair).GetElem(0)
}

// leaveVec ends a vector section. Go's scalar arithmetic is SSE, which many
// processors run slowly until the upper halves of the registers are cleared.
func leaveVec() { archsimd.ClearAVXUpperBits() }

// ifNegative is y where x is negative, and 0 elsewhere.
func ifNegative(x, y vec) vec { return y.Masked(x.Less(vec{})) }

type singleVec = archsimd.Float32x8

func loadSingles(p unsafe.Pointer, i int) singleVec {
	return archsimd.LoadFloat32x8Array((*[singleLanes]float32)(unsafe.Add(p, i*singleBytes)))
}

func storeSingles(p unsafe.Pointer, i int, v singleVec) {
	v.StoreArray((*[singleLanes]float32)(unsafe.Add(p, i*singleBytes)))
}

func broadcastSingle(a float32) singleVec    { return archsimd.BroadcastFloat32x8(a) }
func lesserSingle(x, y singleVec) singleVec  { return x.Min(y) }
func greaterSingle(x, y singleVec) singleVec { return x.Max(y) }
