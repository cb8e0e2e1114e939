//go:build goexperiment.simd && arm64

package linalg

import (
	"simd/archsimd"
	"unsafe"
)

type vec = archsimd.Float64x2

const (
	lanes  = 2
	hasVec = true
)

// address is a call of its own so that loads are inlined as deeply as archsimd's
// broadcast, and stay beside it: see the note on inlining in cursor.go.
func (p cursor) address(i int) unsafe.Pointer { return unsafe.Add(p.base, i*floatBytes) }

func (p cursor) load(i int) vec {
	return archsimd.LoadFloat64x2Array((*[lanes]float64)(p.address(i)))
}

func (p cursor) broadcast(i int) vec {
	return archsimd.BroadcastFloat64x2(*(*float64)(p.address(i)))
}

func (p cursor) store(i int, v vec) {
	v.StoreArray((*[lanes]float64)(unsafe.Add(p.base, i*floatBytes)))
}

func broadcast(a float64) vec { return archsimd.BroadcastFloat64x2(a) }

func lesser(x, y vec) vec    { return x.Min(y) }
func greater(x, y vec) vec   { return x.Max(y) }
func mulAdd(x, y, z vec) vec { return x.MulAdd(y, z) }
func sumLanes(v vec) float64 { return v.GetElem(0) + v.GetElem(1) }
func leaveVec()              {}

// ifNegative is y where x is negative, and 0 elsewhere.
func ifNegative(x, y vec) vec { return y.Masked(x.Less(vec{})) }

type singleVec = archsimd.Float32x4

func loadSingles(p unsafe.Pointer, i int) singleVec {
	return archsimd.LoadFloat32x4Array((*[singleLanes]float32)(unsafe.Add(p, i*singleBytes)))
}

func storeSingles(p unsafe.Pointer, i int, v singleVec) {
	v.StoreArray((*[singleLanes]float32)(unsafe.Add(p, i*singleBytes)))
}

func broadcastSingle(a float32) singleVec    { return archsimd.BroadcastFloat32x4(a) }
func lesserSingle(x, y singleVec) singleVec  { return x.Min(y) }
func greaterSingle(x, y singleVec) singleVec { return x.Max(y) }
