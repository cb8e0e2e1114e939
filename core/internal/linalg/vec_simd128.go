//go:build goexperiment.simd && (wasm || arm64)

package linalg

import "simd/archsimd"

type vec = archsimd.Float64x2

const (
	lanes  = 2
	hasVec = true
)

func (p cursor) load(i int) vec {
	return archsimd.LoadFloat64x2Array((*[lanes]float64)(p.address(i)))
}

func (p cursor) store(i int, v vec) { v.StoreArray((*[lanes]float64)(p.address(i))) }

func broadcast(a float64) vec { return archsimd.BroadcastFloat64x2(a) }

// mulAdd is fused on arm64, and a multiply and an add in wasm.
func mulAdd(x, y, z vec) vec { return x.MulAdd(y, z) }
func sumLanes(v vec) float64 { return v.GetElem(0) + v.GetElem(1) }
func leaveVec()              {}
