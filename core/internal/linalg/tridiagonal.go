package linalg

import "math"

// findPositiveValues sets values to the tridiagonal matrix's positive eigenvalues, the
// largest first, padded to a whole block.
func (p *Projector) findPositiveValues(spend Spend) {
	ceiling, pivot := 0.0, 1.0
	squares := p.next[:p.n]
	p.Rank = 0
	for i, d := range p.diagonal {
		ceiling = max(ceiling, d+math.Abs(p.coupling[i])+math.Abs(p.coupling[i+1]))
		squares[i] = p.coupling[i] * p.coupling[i]
		// The pivots of −T: a zero on the diagonal of T must not count as positive.
		pivot = 0 - d - squares[i]/pivot
		if pivot < 0 {
			p.Rank++
		}
	}
	width := roundUp(p.Rank, shiftBlock)
	p.values = zeros(p.values, width+shiftBlock)
	counts := zeros(p.sum, width+shiftBlock)
	// The ceiling is made irregular, so that no shift is exactly an eigenvalue of a simple matrix.
	step := ceiling * math.SqrtPhi / 2
	for j := range p.values {
		p.values[j] = step
	}
	for range bisections {
		step /= 2
		for j := 0; j < width; j += 2 * shiftBlock {
			countAbove(counts[j:], p.values[j:], p.diagonal, squares)
		}
		for j, count := range counts[:width] {
			p.values[j] += math.Copysign(step, count-float64(j)-0.5)
		}
		spend.report(5 * p.n * (width + shiftBlock))
	}
	p.values = p.values[:width]
}

// countAbove counts the eigenvalues above each of two blocks of shifts, by the signs of
// the pivots (Sturm's sequence). A zero pivot makes the next infinite, which counts rightly.
func countAbove(counts, shifts, diagonal, squares []float64) {
	n := len(diagonal)
	out, ps, pd, pe := cursorOf(counts, 2*shiftBlock), cursorOf(shifts, 2*shiftBlock), cursorOf(diagonal, n), cursorOf(squares, n)
	if !hasVec {
		for j, shift := range shifts[:2*shiftBlock] {
			pivot := 1.0
			counts[j] = 0
			for i, d := range diagonal {
				pivot = shift - d - squares[i]/pivot
				if pivot < 0 {
					counts[j]++
				}
			}
		}
		return
	}
	one := broadcast(1)
	q0, q1, q2, q3 := one, one, one, one
	var c0, c1, c2, c3 vec
	for i := range n {
		d, e := pd.broadcast(i), pe.broadcast(i)
		q0, q1 = ps.load(0).Sub(d).Sub(e.Div(q0)), ps.load(lanes).Sub(d).Sub(e.Div(q1))
		q2, q3 = ps.load(2*lanes).Sub(d).Sub(e.Div(q2)), ps.load(3*lanes).Sub(d).Sub(e.Div(q3))
		c0, c1 = c0.Add(ifNegative(q0, one)), c1.Add(ifNegative(q1, one))
		c2, c3 = c2.Add(ifNegative(q2, one)), c3.Add(ifNegative(q3, one))
	}
	out.store(0, c0)
	out.store(lanes, c1)
	out.store(2*lanes, c2)
	out.store(3*lanes, c3)
	leaveVec()
}

// findVectors sets each column of vectors to an eigenvector whose squared length is its eigenvalue.
func (p *Projector) findVectors(spend Spend) {
	n, width, z := p.n, len(p.values), &p.vectors
	z.Reset(n, width)
	p.pivots.Reset(n, width)
	for len(p.starts) < n*width {
		// A quadratic sequence modulo 1 is irregular enough to miss no eigenvector.
		i := float64(len(p.starts) + 1)
		_, fraction := math.Modf(i * i * math.Phi)
		p.starts = append(p.starts, fraction-0.5)
	}
	copy(z.Data, p.starts)
	lengths := p.sum[:width]
	p.iterateInverse(lengths)
	spend.report(40 * n * width)
	for j, first := 1, 0; j < p.Rank; j++ {
		if p.values[j-1]-p.values[j] > clusterGap*p.values[0] {
			first = j
		}
		for other := first; other < j; other++ {
			lengths[j] = z.orthogonalise(j, other, lengths[other])
			spend.report(24 * n)
		}
	}
	for j, length := range lengths {
		lengths[j] = math.Sqrt(p.values[j] / length)
		if j >= p.Rank || !(lengths[j] > 0 && lengths[j] < math.Inf(1)) {
			// Padding, or a pivot of exactly 0.
			lengths[j] = 0
			for i := range n {
				z.Set(i, j, 0)
			}
		}
	}
	for i := range n {
		multiply(z.Row(i), lengths)
	}
}

// orthogonalise takes from column j its part along another of the given squared length,
// and returns its own squared length.
func (m *Matrix) orthogonalise(j, other int, otherLength float64) (length float64) {
	along := 0.0
	for i := range m.Rows {
		along += m.At(i, j) * m.At(i, other) / otherLength
	}
	for i := range m.Rows {
		v := m.At(i, j) - along*m.At(i, other)
		m.Set(i, j, v)
		length += v * v
	}
	return length
}

// multiply multiplies x by y, entry by entry.
func multiply(x, y []float64) {
	n, i := len(x), 0
	px, py := cursorOf(x, n), cursorOf(y, n)
	if hasVec {
		for ; i+lanes <= n; i += lanes {
			px.store(i, px.load(i).Mul(py.load(i)))
		}
		leaveVec()
	}
	for ; i < n; i++ {
		px.set(i, px.get(i)*py.get(i))
	}
}

// iterateInverse solves (T − λI)z = z for each column, by LDL' without pivoting, and
// gives the squared lengths.
func (p *Projector) iterateInverse(lengths []float64) {
	if !hasVec {
		for j := range lengths {
			lengths[j] = p.iterateInverseScalar(j)
		}
		return
	}
	n, width := p.n, len(lengths)
	z, pivots, values, out := p.vectors.cursor(n, width), p.pivots.cursor(n, width), cursorOf(p.values, width), cursorOf(lengths, width)
	diagonal, coupling, one := cursorOf(p.diagonal, n), cursorOf(p.coupling, n+1), broadcast(1)
	for j := 0; j < width; j += shiftBlock {
		var r0, r1, s0, s1, zero vec
		for i := range n {
			d, e, at := diagonal.broadcast(i), coupling.broadcast(i), pivots.skip(i*width+j)
			e = e.Mul(e)
			r0, r1 = one.Div(d.Sub(values.load(j)).Sub(e.Mul(r0))), one.Div(d.Sub(values.load(j+lanes)).Sub(e.Mul(r1)))
			at.store(0, r0)
			at.store(lanes, r1)
		}
		for range inverseIterations {
			r0, r1, s0, s1 = zero, zero, zero, zero
			for i := range n {
				e, at, by := coupling.broadcast(i), z.skip(i*width+j), pivots.skip(i*width+j)
				r0, r1 = at.load(0).Sub(e.Mul(r0)).Mul(by.load(0)), at.load(lanes).Sub(e.Mul(r1)).Mul(by.load(lanes))
				at.store(0, r0)
				at.store(lanes, r1)
			}
			for i := n - 1; i >= 0; i-- {
				e, at, by := coupling.broadcast(i+1), z.skip(i*width+j), pivots.skip(i*width+j)
				r0, r1 = at.load(0).Sub(e.Mul(by.load(0)).Mul(r0)), at.load(lanes).Sub(e.Mul(by.load(lanes)).Mul(r1))
				at.store(0, r0)
				at.store(lanes, r1)
				s0, s1 = mulAdd(r0, r0, s0), mulAdd(r1, r1, s1)
			}
		}
		out.store(j, s0)
		out.store(j+lanes, s1)
	}
	leaveVec()
}

func (p *Projector) iterateInverseScalar(j int) (length float64) {
	z, last := &p.vectors, 0.0
	for i, d := range p.diagonal {
		last = 1 / (d - p.values[j] - p.coupling[i]*p.coupling[i]*last)
		p.pivots.Set(i, j, last)
	}
	for range inverseIterations {
		last, length = 0, 0
		for i := range p.n {
			last = (z.At(i, j) - p.coupling[i]*last) * p.pivots.At(i, j)
			z.Set(i, j, last)
		}
		for i := p.n - 1; i >= 0; i-- {
			last = z.At(i, j) - p.coupling[i+1]*p.pivots.At(i, j)*last
			z.Set(i, j, last)
			length += last * last
		}
	}
	return length
}
