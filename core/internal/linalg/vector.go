package linalg

import "math"

// Dot returns x·y over len(x) entries.
func Dot(x, y []float64) float64 {
	n := len(x)
	px, py := cursorOf(x, n), cursorOf(y, n)
	i, sum := 0, 0.0
	if hasVec {
		var s0, s1, s2, s3 vec
		for ; i+4*lanes <= n; i += 4 * lanes {
			u, v := px.skip(i), py.skip(i)
			s0 = mulAdd(u.load(0), v.load(0), s0)
			s1 = mulAdd(u.load(lanes), v.load(lanes), s1)
			s2 = mulAdd(u.load(2*lanes), v.load(2*lanes), s2)
			s3 = mulAdd(u.load(3*lanes), v.load(3*lanes), s3)
		}
		for ; i+lanes <= n; i += lanes {
			s0 = mulAdd(px.load(i), py.load(i), s0)
		}
		sum = sumLanes(s0.Add(s1).Add(s2.Add(s3)))
		leaveVec()
	}
	for ; i < n; i++ {
		sum += px.get(i) * py.get(i)
	}
	return sum
}

// Norm is the Euclidean length of x.
func Norm(x []float64) float64 { return math.Sqrt(Dot(x, x)) }

// Axpy adds a·x to y over len(x) entries.
func Axpy(a float64, x, y []float64) { AddScaled(y, y, a, x) }

// AddScaled sets dst to y + a·x over len(x) entries. dst may be y.
func AddScaled(dst, y []float64, a float64, x []float64) {
	n := len(x)
	pd, px, py := cursorOf(dst, n), cursorOf(x, n), cursorOf(y, n)
	i := 0
	if hasVec {
		va := broadcast(a)
		for ; i+4*lanes <= n; i += 4 * lanes {
			d, u, v := pd.skip(i), px.skip(i), py.skip(i)
			d.store(0, mulAdd(va, u.load(0), v.load(0)))
			d.store(lanes, mulAdd(va, u.load(lanes), v.load(lanes)))
			d.store(2*lanes, mulAdd(va, u.load(2*lanes), v.load(2*lanes)))
			d.store(3*lanes, mulAdd(va, u.load(3*lanes), v.load(3*lanes)))
		}
		for ; i+lanes <= n; i += lanes {
			pd.store(i, mulAdd(va, px.load(i), py.load(i)))
		}
		leaveVec()
	}
	for ; i < n; i++ {
		pd.set(i, py.get(i)+a*px.get(i))
	}
}

// Scale multiplies x by a.
func Scale(a float64, x []float64) {
	n := len(x)
	px := cursorOf(x, n)
	i := 0
	if hasVec {
		va := broadcast(a)
		for ; i+4*lanes <= n; i += 4 * lanes {
			u := px.skip(i)
			u.store(0, va.Mul(u.load(0)))
			u.store(lanes, va.Mul(u.load(lanes)))
			u.store(2*lanes, va.Mul(u.load(2*lanes)))
			u.store(3*lanes, va.Mul(u.load(3*lanes)))
		}
		for ; i+lanes <= n; i += lanes {
			px.store(i, va.Mul(px.load(i)))
		}
		leaveVec()
	}
	for ; i < n; i++ {
		px.set(i, a*px.get(i))
	}
}

// Rotate sets (x, y) to (c·x + s·y, c·y − s·x) over len(x) entries.
func Rotate(c, s float64, x, y []float64) {
	n := len(x)
	px, py := cursorOf(x, n), cursorOf(y, n)
	i := 0
	if hasVec {
		vc, vs := broadcast(c), broadcast(s)
		for ; i+2*lanes <= n; i += 2 * lanes {
			u, v := px.skip(i), py.skip(i)
			x0, x1, y0, y1 := u.load(0), u.load(lanes), v.load(0), v.load(lanes)
			u.store(0, mulAdd(vs, y0, vc.Mul(x0)))
			u.store(lanes, mulAdd(vs, y1, vc.Mul(x1)))
			v.store(0, vc.Mul(y0).Sub(vs.Mul(x0)))
			v.store(lanes, vc.Mul(y1).Sub(vs.Mul(x1)))
		}
		if i+lanes <= n {
			x0, y0 := px.load(i), py.load(i)
			px.store(i, mulAdd(vs, y0, vc.Mul(x0)))
			py.store(i, vc.Mul(y0).Sub(vs.Mul(x0)))
			i += lanes
		}
		leaveVec()
	}
	for ; i < n; i++ {
		x0, y0 := px.get(i), py.get(i)
		px.set(i, c*x0+s*y0)
		py.set(i, c*y0-s*x0)
	}
}
