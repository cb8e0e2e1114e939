package linalg

// Moments are the products of a vector z, and two others a and w, over the entries where z is negative.
type Moments struct{ ZA, ZW, AA, AW, WW float64 }

// NegativeMoments sets z to base + byA·a + byW·w, and returns its moments.
func NegativeMoments(z, base []float64, byA float64, a []float64, byW float64, w []float64) (m Moments) {
	n, i := len(z), 0
	pz, pb, pa, pw := cursorOf(z, n), cursorOf(base, n), cursorOf(a, n), cursorOf(w, n)
	if hasVec {
		var za, zw, aa, aw, ww vec
		ca, cw := broadcast(byA), broadcast(byW)
		for ; i+lanes <= n; i += lanes {
			va, vw := pa.load(i), pw.load(i)
			vz := mulAdd(ca, va, mulAdd(cw, vw, pb.load(i)))
			pz.store(i, vz)
			va, vw = ifNegative(vz, va), ifNegative(vz, vw)
			za, zw = mulAdd(vz, va, za), mulAdd(vz, vw, zw)
			aa, aw, ww = mulAdd(va, va, aa), mulAdd(va, vw, aw), mulAdd(vw, vw, ww)
		}
		m.ZA, m.ZW, m.AA, m.AW, m.WW = sumLanes(za), sumLanes(zw), sumLanes(aa), sumLanes(aw), sumLanes(ww)
		leaveVec()
	}
	for ; i < n; i++ {
		v := base[i] + byA*a[i] + byW*w[i]
		z[i] = v
		if v < 0 {
			m = Moments{m.ZA + v*a[i], m.ZW + v*w[i], m.AA + a[i]*a[i], m.AW + a[i]*w[i], m.WW + w[i]*w[i]}
		}
	}
	return m
}

// SplitSigns leaves max(z, 0) in z, and sets negative to max(−z, 0).
func SplitSigns(z, negative []float64) {
	n, i := len(z), 0
	pz, out := cursorOf(z, n), cursorOf(negative, n)
	if hasVec {
		var zero vec
		for ; i+lanes <= n; i += lanes {
			v := pz.load(i)
			below := ifNegative(v, v)
			pz.store(i, v.Sub(below))
			out.store(i, zero.Sub(below))
		}
		leaveVec()
	}
	for ; i < n; i++ {
		z[i], negative[i] = max(z[i], 0), max(-z[i], 0)
	}
}
