package linalg

import "unsafe"

// Every kernel is written once, on the layer in vec_*.go, in this shape:
//
//	p, i := cursorOf(x, n), 0
//	if hasVec {
//		for ; i+lanes <= n; i += lanes { ... p.load(i) ... }
//		leaveVec()
//	}
//	for ; i < n; i++ { ... p.get(i) ... }
//
// The scalar loop finishes the odd entries, and does all the work on an amd64
// processor without AVX2 and FMA, so no vec may be touched outside the guard.
// Inside it, do no scalar floating-point arithmetic (see leaveVec for amd64).
//
// Inlining: the compiler emits shallowly inlined code before deeply inlined
// code. A helper wrapped round mulAdd therefore moves every load of an unrolled
// loop ahead of the arithmetic and spills them, so call the layer directly.

// A cursor points into a []float64 and reads and writes it unchecked. Lengths
// are checked once, where it is made: in wasm a check costs more than the
// arithmetic it guards.
type cursor struct{ base unsafe.Pointer }

const floatBytes = 8

// cursorOf points at x[0]. It panics unless x has n entries.
func cursorOf(x []float64, n int) cursor {
	return cursor{unsafe.Pointer(unsafe.SliceData(x[:n:len(x)]))}
}

// cursor points at the first entry. It panics unless Data holds the given
// numbers of rows, at least one, and columns.
func (m *Matrix) cursor(rows, cols int) cursor {
	return cursorOf(m.Data, (rows-1)*m.Stride+cols)
}

// skip moves on by i entries. The collector requires that the result still
// points inside the slice, not just past its end.
func (p cursor) skip(i int) cursor { return cursor{unsafe.Add(p.base, i*floatBytes)} }

func (p cursor) get(i int) float64    { return *(*float64)(unsafe.Add(p.base, i*floatBytes)) }
func (p cursor) set(i int, v float64) { *(*float64)(unsafe.Add(p.base, i*floatBytes)) = v }
