package linalg

// Both solves take four unknowns at a time: a 4×4 triangle written out, and one
// pass over the rest of its rows. The odd rows are the last, which are short.

// SolveUpper overwrites x with R⁻¹·x, reading only the upper triangle of R.
func SolveUpper(r *Matrix, x []float64) {
	n, stride := r.Rows, r.Stride
	if n == 0 {
		return
	}
	pr, px := r.cursor(n, n), cursorOf(x, n)
	whole := n &^ 3
	for i := n - 1; i >= whole; i-- {
		row, sum := pr.skip(i*stride), px.get(i)
		for j := i + 1; j < n; j++ {
			sum -= row.get(j) * px.get(j)
		}
		px.set(i, sum/row.get(i))
	}
	for i := whole - 4; i >= 0; i -= 4 {
		r0, b := pr.skip(i*stride+i), px.skip(i)
		var d0, d1, d2, d3 float64
		if rest := n - i - 4; rest > 0 {
			d0, d1, d2, d3 = dotFour(rest, r0.skip(4), stride, b.skip(4))
		}
		r1, r2, r3 := r0.skip(stride), r0.skip(2*stride), r0.skip(3*stride)
		x3 := (b.get(3) - d3) / r3.get(3)
		x2 := (b.get(2) - d2 - r2.get(3)*x3) / r2.get(2)
		x1 := (b.get(1) - d1 - r1.get(3)*x3 - r1.get(2)*x2) / r1.get(1)
		x0 := (b.get(0) - d0 - r0.get(3)*x3 - r0.get(2)*x2 - r0.get(1)*x1) / r0.get(0)
		b.set(0, x0)
		b.set(1, x1)
		b.set(2, x2)
		b.set(3, x3)
	}
}

// SolveUpperTrans overwrites x with R'⁻¹·x, reading only the upper triangle of R.
func SolveUpperTrans(r *Matrix, x []float64) {
	n, stride := r.Rows, r.Stride
	if n == 0 {
		return
	}
	pr, px := r.cursor(n, n), cursorOf(x, n)
	i := 0
	for ; i+4 <= n; i += 4 {
		r0, b := pr.skip(i*stride+i), px.skip(i)
		r1, r2, r3 := r0.skip(stride), r0.skip(2*stride), r0.skip(3*stride)
		x0 := b.get(0) / r0.get(0)
		x1 := (b.get(1) - r0.get(1)*x0) / r1.get(1)
		x2 := (b.get(2) - r0.get(2)*x0 - r1.get(2)*x1) / r2.get(2)
		x3 := (b.get(3) - r0.get(3)*x0 - r1.get(3)*x1 - r2.get(3)*x2) / r3.get(3)
		b.set(0, x0)
		b.set(1, x1)
		b.set(2, x2)
		b.set(3, x3)
		if rest := n - i - 4; rest > 0 {
			gatherFour(rest, b.skip(4), r0.skip(4), r1.skip(4), r2.skip(4), r3.skip(4), -x0, -x1, -x2, -x3)
		}
	}
	for ; i < n; i++ {
		row := pr.skip(i * stride)
		xi := px.get(i) / row.get(i)
		px.set(i, xi)
		for j := i + 1; j < n; j++ {
			px.set(j, px.get(j)-row.get(j)*xi)
		}
	}
}
