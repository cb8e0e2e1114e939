package linalg

// These kernels take four rows per pass, which shares the loop, the call and
// the loads of the common vector among them.

// dotFour returns the products of x with four rows, stride apart, of n entries.
func dotFour(n int, r0 cursor, stride int, x cursor) (d0, d1, d2, d3 float64) {
	r1, r2, r3 := r0.skip(stride), r0.skip(2*stride), r0.skip(3*stride)
	i := 0
	if hasVec {
		var s0, s1, s2, s3 vec
		for ; i+4*lanes <= n; i += 4 * lanes {
			u, q0, q1, q2, q3 := x.skip(i), r0.skip(i), r1.skip(i), r2.skip(i), r3.skip(i)
			x0, x1 := u.load(0), u.load(lanes)
			s0 = s0.Add(mulAdd(q0.load(0), x0, q0.load(lanes).Mul(x1)))
			s1 = s1.Add(mulAdd(q1.load(0), x0, q1.load(lanes).Mul(x1)))
			s2 = s2.Add(mulAdd(q2.load(0), x0, q2.load(lanes).Mul(x1)))
			s3 = s3.Add(mulAdd(q3.load(0), x0, q3.load(lanes).Mul(x1)))
			x2, x3 := u.load(2*lanes), u.load(3*lanes)
			s0 = s0.Add(mulAdd(q0.load(2*lanes), x2, q0.load(3*lanes).Mul(x3)))
			s1 = s1.Add(mulAdd(q1.load(2*lanes), x2, q1.load(3*lanes).Mul(x3)))
			s2 = s2.Add(mulAdd(q2.load(2*lanes), x2, q2.load(3*lanes).Mul(x3)))
			s3 = s3.Add(mulAdd(q3.load(2*lanes), x2, q3.load(3*lanes).Mul(x3)))
		}
		for ; i+lanes <= n; i += lanes {
			x0 := x.load(i)
			s0 = mulAdd(r0.load(i), x0, s0)
			s1 = mulAdd(r1.load(i), x0, s1)
			s2 = mulAdd(r2.load(i), x0, s2)
			s3 = mulAdd(r3.load(i), x0, s3)
		}
		d0, d1, d2, d3 = sumLanes(s0), sumLanes(s1), sumLanes(s2), sumLanes(s3)
		leaveVec()
	}
	for ; i < n; i++ {
		x0 := x.get(i)
		d0 += r0.get(i) * x0
		d1 += r1.get(i) * x0
		d2 += r2.get(i) * x0
		d3 += r3.get(i) * x0
	}
	return d0, d1, d2, d3
}

// gatherFour adds c0·r0 + c1·r1 + c2·r2 + c3·r3 to dst over n entries.
func gatherFour(n int, dst, r0, r1, r2, r3 cursor, c0, c1, c2, c3 float64) {
	i := 0
	if hasVec {
		v0, v1, v2, v3 := broadcast(c0), broadcast(c1), broadcast(c2), broadcast(c3)
		for ; i+4*lanes <= n; i += 4 * lanes {
			d, q0, q1, q2, q3 := dst.skip(i), r0.skip(i), r1.skip(i), r2.skip(i), r3.skip(i)
			s0 := mulAdd(v1, q1.load(0), mulAdd(v0, q0.load(0), d.load(0)))
			d.store(0, mulAdd(v3, q3.load(0), mulAdd(v2, q2.load(0), s0)))
			s1 := mulAdd(v1, q1.load(lanes), mulAdd(v0, q0.load(lanes), d.load(lanes)))
			d.store(lanes, mulAdd(v3, q3.load(lanes), mulAdd(v2, q2.load(lanes), s1)))
			s2 := mulAdd(v1, q1.load(2*lanes), mulAdd(v0, q0.load(2*lanes), d.load(2*lanes)))
			d.store(2*lanes, mulAdd(v3, q3.load(2*lanes), mulAdd(v2, q2.load(2*lanes), s2)))
			s3 := mulAdd(v1, q1.load(3*lanes), mulAdd(v0, q0.load(3*lanes), d.load(3*lanes)))
			d.store(3*lanes, mulAdd(v3, q3.load(3*lanes), mulAdd(v2, q2.load(3*lanes), s3)))
		}
		for ; i+lanes <= n; i += lanes {
			s := mulAdd(v1, r1.load(i), mulAdd(v0, r0.load(i), dst.load(i)))
			dst.store(i, mulAdd(v3, r3.load(i), mulAdd(v2, r2.load(i), s)))
		}
		leaveVec()
	}
	for ; i < n; i++ {
		dst.set(i, dst.get(i)+c0*r0.get(i)+c1*r1.get(i)+c2*r2.get(i)+c3*r3.get(i))
	}
}
