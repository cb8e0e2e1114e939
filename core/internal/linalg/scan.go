package linalg

import (
	"math"
	"unsafe"
)

// Parabolas are functions curve·z² + 2·slope·z of a z from Low to High, one for
// each item that could enter a selection. Every Curve is positive.
type Parabolas struct{ Slope, Curve, Low, High []float64 }

// Minima sets dst to the minimum of each parabola, after its slope has gained
// shift·t and its curve bend·t². It returns the lowest of them.
func (p *Parabolas) Minima(dst, t []float64, shift, bend float64) float64 {
	n := len(dst)
	out, pt := cursorOf(dst, n), cursorOf(t, n)
	slope, curve, low, high := cursorOf(p.Slope, n), cursorOf(p.Curve, n), cursorOf(p.Low, n), cursorOf(p.High, n)
	i, lowest := 0, math.Inf(1)
	if hasVec {
		var perLane [lanes]float64
		vShift, vBend, least := broadcast(-shift), broadcast(bend), broadcast(lowest)
		for ; i+2*lanes <= n; i += 2 * lanes {
			t0, t1 := pt.load(i), pt.load(i+lanes)
			pull0, pull1 := vShift.Mul(t0).Sub(slope.load(i)), vShift.Mul(t1).Sub(slope.load(i+lanes))
			curve0, curve1 := mulAdd(vBend.Mul(t0), t0, curve.load(i)), mulAdd(vBend.Mul(t1), t1, curve.load(i+lanes))
			z0 := lesser(greater(pull0.Div(curve0), low.load(i)), high.load(i))
			z1 := lesser(greater(pull1.Div(curve1), low.load(i+lanes)), high.load(i+lanes))
			value0, value1 := z0.Mul(curve0.Mul(z0).Sub(pull0.Add(pull0))), z1.Mul(curve1.Mul(z1).Sub(pull1.Add(pull1)))
			out.store(i, value0)
			out.store(i+lanes, value1)
			least = lesser(lesser(value0, value1), least)
		}
		cursorOf(perLane[:], lanes).store(0, least)
		leaveVec()
		for _, v := range perLane {
			lowest = min(lowest, v)
		}
	}
	for ; i < n; i++ {
		t := pt.get(i)
		pull, curved := -shift*t-slope.get(i), curve.get(i)+bend*t*t
		z := min(max(pull/curved, low.get(i)), high.get(i))
		value := z * (curved*z - 2*pull)
		out.set(i, value)
		lowest = min(lowest, value)
	}
	return lowest
}

// Outside sets dst to twice the distance of each x from its interval, or 0 inside
// it. The ends must be finite.
func Outside(dst, x, low, high []float64) {
	n := len(dst)
	out, px, pl, ph := cursorOf(dst, n), cursorOf(x, n), cursorOf(low, n), cursorOf(high, n)
	i := 0
	if hasVec {
		for ; i+2*lanes <= n; i += 2 * lanes {
			x0, x1 := px.load(i), px.load(i+lanes)
			under0, over0 := pl.load(i).Sub(x0), x0.Sub(ph.load(i))
			under1, over1 := pl.load(i+lanes).Sub(x1), x1.Sub(ph.load(i+lanes))
			out.store(i, under0.Add(under0.Abs()).Add(over0.Add(over0.Abs())))
			out.store(i+lanes, under1.Add(under1.Abs()).Add(over1.Add(over1.Abs())))
		}
		leaveVec()
	}
	for ; i < n; i++ {
		under, over := pl.get(i)-px.get(i), px.get(i)-ph.get(i)
		out.set(i, (under+math.Abs(under))+(over+math.Abs(over)))
	}
}

// NonZeros lists the indices of x's non-zero entries in dst, which must have the
// capacity for all of x. It has no branch to mispredict.
func NonZeros(dst []int, x []float64) []int {
	bits := unsafe.Slice((*uint64)(unsafe.Pointer(unsafe.SliceData(x))), len(x))
	dst = dst[:len(x)]
	count, i := uint(0), 0
	for ; i+8 <= len(bits); i += 8 {
		from, to := (*[8]uint64)(bits[i:]), (*[8]int)(dst[count:])
		found := uint(0)
		to[0], found = i, found+isSet(from[0])
		to[found&7], found = i+1, found+isSet(from[1])
		to[found&7], found = i+2, found+isSet(from[2])
		to[found&7], found = i+3, found+isSet(from[3])
		to[found&7], found = i+4, found+isSet(from[4])
		to[found&7], found = i+5, found+isSet(from[5])
		to[found&7], found = i+6, found+isSet(from[6])
		to[found&7], found = i+7, found+isSet(from[7])
		count += found
	}
	for ; i < len(bits); i++ {
		dst[count], count = i, count+isSet(bits[i])
	}
	return dst[:count]
}

// isSet is 1 unless bits are those of ±0.
func isSet(bits uint64) uint { return uint((bits&^(1<<63) + (1<<63 - 1)) >> 63) }
