package linalg

import "math"

const (
	// bisections leaves each eigenvalue within 2⁻²⁷ of the largest that there could be.
	bisections = 26
	// inverseIterations each shrink a neighbour's part in an eigenvector by that error over their gap.
	inverseIterations = 2
	// clusterGap is the share of the largest eigenvalue within which eigenvectors need orthogonalising.
	clusterGap = 1e-5
	// leastCoupling replaces a zero beside the diagonal, so that no pivot is 0/0.
	leastCoupling = 1e-30
	// shiftBlock is how many eigenvalues the kernels take in one pass.
	shiftBlock = 2 * lanes
)

// Projector projects symmetric matrices on the semidefinite cone, to about 1e-6 of their
// norm. It reduces a matrix to tridiagonal form, and finds only the positive eigenvalues, by
// bisection, and their vectors, by inverse iteration. Both take one eigenvalue in each
// lane. The zero value is ready, and keeps its memory from call to call.
type Projector struct {
	// Rank is that of the last projection.
	Rank int

	n int
	// reflectors holds Householder's vectors, of length √2: that of row i has i entries.
	reflectors Matrix
	// coupling[i] is the tridiagonal entry between i−1 and i.
	diagonal, coupling []float64
	// vectors has a column for each of values, and pivots the reciprocal pivots of its shift.
	vectors, pivots    Matrix
	values, sum, next  []float64
	zero, starts, dots []float64
	packed             slab
}

// Project sets dst to the nearest semidefinite matrix to A, whose entries must be
// finite and have squares that are.
func (p *Projector) Project(dst, a *Matrix, spend Spend) {
	p.tridiagonalise(a, spend)
	p.findPositiveValues(spend)
	if p.Rank == 0 {
		dst.zero(span{0, p.n}, p.n)
		return
	}
	p.findVectors(spend)
	p.reflectBack(spend)
	p.packed.reshape(p.vectors.Cols, p.n)
	gramThrough(dst, &p.vectors, p.packed, spend)
}

// zeros returns n zeros in s's memory if that is enough.
func zeros(s []float64, n int) []float64 {
	if cap(s) < n {
		return make([]float64, n)
	}
	clear(s[:n])
	return s[:n]
}

// Reset makes m a rows×cols matrix of zeros, reusing its memory. Rows are padded with
// zeros to whole blocks of vectors.
func (m *Matrix) Reset(rows, cols int) {
	stride := roundUp(cols, shiftBlock)
	*m = Matrix{Rows: rows, Cols: cols, Stride: stride, Data: zeros(m.Data, rows*stride)}
}

// padded is row i with its padding.
func (m *Matrix) padded(i int) []float64 { return m.Data[i*m.Stride : (i+1)*m.Stride] }

// tridiagonalise eliminates from the last row up. Each pass over the leading block applies
// one reflection and multiplies by the vector of the next.
func (p *Projector) tridiagonalise(a *Matrix, spend Spend) {
	n, h := a.Rows, &p.reflectors
	p.n = n
	h.Reset(n, n)
	for i := range n {
		copy(h.Row(i), a.Row(i))
	}
	p.diagonal, p.coupling, p.dots = zeros(p.diagonal, n), zeros(p.coupling, n+1), zeros(p.dots, n)
	p.sum, p.next, p.zero = zeros(p.sum, h.Stride+shiftBlock), zeros(p.next, h.Stride), zeros(p.zero, h.Stride)
	// The block has yet to lose v·w' + w·v'.
	v, w, product := p.zero, p.sum, p.next
	for i := n - 1; i >= 0; i-- {
		row := h.padded(i)
		Axpy(-v[i], w[:i+1], row)
		Axpy(-w[i], v[:i+1], row)
		p.diagonal[i] = row[i]
		clear(row[i:])
		if i == 0 {
			break
		}
		p.coupling[i] = makeReflector(row[:i])
		p.updateAndMultiply(i, v, w, row, product)
		Axpy(-Dot(row[:i], product)/2, row[:i], product)
		v, w, product = row, product, w
		spend.report(3*i*i/2 + 20*i + 400)
	}
}

// makeReflector replaces x by the v for which (I − vv')x is 0 but for its last entry, and returns that.
func makeReflector(x []float64) float64 {
	length, last := math.Sqrt(Dot(x, x)), &x[len(x)-1]
	if length < leastCoupling {
		clear(x)
		return leastCoupling
	}
	length = math.Copysign(length, *last)
	*last += length
	Scale(1/math.Sqrt(length**last), x)
	return -length
}

// updateAndMultiply takes v·w' + w·v' from the leading n×n block, and sets product to the result
// times u, which is 0 beyond n. It keeps each row only as far as the block with its diagonal entry.
func (p *Projector) updateAndMultiply(n int, v, w, u, product []float64) {
	a, i := &p.reflectors, 0
	clear(product)
	if hasVec {
		width, stride := roundUp(n, shiftBlock), a.Stride
		pa, pv, pw, pu := a.cursor(n, width), cursorOf(v, width), cursorOf(w, width), cursorOf(u, width)
		out, dots := cursorOf(product, width), cursorOf(p.dots, n)
		for ; i+2 <= n; i += 2 {
			r0, r1 := pa.skip(i*stride), pa.skip((i+1)*stride)
			v0, w0, u0 := pv.broadcast(i), pw.broadcast(i), pu.broadcast(i)
			v1, w1, u1 := pv.broadcast(i+1), pw.broadcast(i+1), pu.broadcast(i+1)
			var s0, s1, zero vec
			for j := 0; ; j += shiftBlock {
				q0, q1, vj, wj, uj, to := r0.skip(j), r1.skip(j), pv.skip(j), pw.skip(j), pu.skip(j), out.skip(j)
				if j+shiftBlock > i {
					// The diagonal block is whole, so it has no mirror image to add.
					u0, u1 = zero, zero
				}
				x, y, z := vj.load(0), wj.load(0), uj.load(0)
				a0, a1 := q0.load(0).Sub(mulAdd(v0, y, w0.Mul(x))), q1.load(0).Sub(mulAdd(v1, y, w1.Mul(x)))
				q0.store(0, a0)
				q1.store(0, a1)
				s0, s1 = mulAdd(a0, z, s0), mulAdd(a1, z, s1)
				to.store(0, mulAdd(u0, a0, mulAdd(u1, a1, to.load(0))))
				x, y, z = vj.load(lanes), wj.load(lanes), uj.load(lanes)
				a0, a1 = q0.load(lanes).Sub(mulAdd(v0, y, w0.Mul(x))), q1.load(lanes).Sub(mulAdd(v1, y, w1.Mul(x)))
				q0.store(lanes, a0)
				q1.store(lanes, a1)
				s0, s1 = mulAdd(a0, z, s0), mulAdd(a1, z, s1)
				to.store(lanes, mulAdd(u0, a0, mulAdd(u1, a1, to.load(lanes))))
				if j+shiftBlock > i {
					break
				}
			}
			dots.set(i, sumLanes(s0))
			dots.set(i+1, sumLanes(s1))
		}
		leaveVec()
		Axpy(1, p.dots[:i], product)
	}
	for ; i < n; i++ {
		row := a.Row(i)[:min(roundUp(i+1, shiftBlock), n)]
		Axpy(-v[i], w[:len(row)], row)
		Axpy(-w[i], v[:len(row)], row)
		Axpy(u[i], row[:i-i%shiftBlock], product)
		product[i] += Dot(row, u)
	}
}

// reflectBack turns the eigenvectors of the tridiagonal matrix into those of A.
func (p *Projector) reflectBack(spend Spend) {
	z, width := &p.vectors, p.vectors.Cols
	v, sum := p.zero, p.sum[:width]
	for i := 1; i <= p.n; i++ {
		u := p.zero
		if i < p.n {
			u = p.reflectors.padded(i)
		}
		reflectAndMultiply(z, i, v, u, sum)
		v = u
		spend.report(3*i*width/2 + 60)
	}
}

// reflectAndMultiply takes v·sum' from the first n rows of Z, and then sets sum to Z'u.
func reflectAndMultiply(z *Matrix, n int, v, u, sum []float64) {
	width, stride := z.Cols, z.Stride
	pz, pv, pu, out := z.cursor(n, width), cursorOf(v, n), cursorOf(u, n), cursorOf(sum, width)
	if !hasVec {
		for j := range width {
			next := 0.0
			for i := range n {
				pz.set(i*stride+j, pz.get(i*stride+j)-v[i]*sum[j])
				next += u[i] * pz.get(i*stride+j)
			}
			sum[j] = next
		}
		return
	}
	for j := 0; j < width; j += shiftBlock {
		old0, old1 := out.load(j), out.load(j+lanes)
		var s0, s1, t0, t1 vec
		i := 0
		for ; i+2 <= n; i += 2 {
			at, vi, ui := pz.skip(i*stride+j), pv.skip(i), pu.skip(i)
			x, y := vi.broadcast(0), ui.broadcast(0)
			z0, z1 := at.load(0).Sub(x.Mul(old0)), at.load(lanes).Sub(x.Mul(old1))
			at.store(0, z0)
			at.store(lanes, z1)
			s0, s1 = mulAdd(y, z0, s0), mulAdd(y, z1, s1)
			at = at.skip(stride)
			x, y = vi.broadcast(1), ui.broadcast(1)
			z0, z1 = at.load(0).Sub(x.Mul(old0)), at.load(lanes).Sub(x.Mul(old1))
			at.store(0, z0)
			at.store(lanes, z1)
			t0, t1 = mulAdd(y, z0, t0), mulAdd(y, z1, t1)
		}
		if i < n {
			// v is one shorter than u, so the last row has nothing to lose.
			at, y := pz.skip(i*stride+j), pu.broadcast(i)
			s0, s1 = mulAdd(y, at.load(0), s0), mulAdd(y, at.load(lanes), s1)
		}
		out.store(j, s0.Add(t0))
		out.store(j+lanes, s1.Add(t1))
	}
	leaveVec()
}
