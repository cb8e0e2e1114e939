package linalg

// MulVec sets dst to A·x.
func MulVec(dst []float64, a *Matrix, x []float64) {
	rows, cols, stride := a.Rows, a.Cols, a.Stride
	i := 0
	if rows >= 4 && cols > 0 {
		pd, pa, px := cursorOf(dst, rows), a.cursor(rows, cols), cursorOf(x, cols)
		for ; i+4 <= rows; i += 4 {
			d0, d1, d2, d3 := dotFour(cols, pa.skip(i*stride), stride, px)
			pd.set(i, d0)
			pd.set(i+1, d1)
			pd.set(i+2, d2)
			pd.set(i+3, d3)
		}
	}
	for ; i < rows; i++ {
		dst[i] = Dot(a.Row(i), x)
	}
}

// AddMulTransVec adds A'·x to dst.
func AddMulTransVec(dst []float64, a *Matrix, x []float64) {
	rows, cols, stride := a.Rows, a.Cols, a.Stride
	i := 0
	if rows >= 4 && cols > 0 {
		pd, pa, px := cursorOf(dst, cols), a.cursor(rows, cols), cursorOf(x, rows)
		for ; i+4 <= rows; i += 4 {
			r := pa.skip(i * stride)
			gatherFour(cols, pd, r, r.skip(stride), r.skip(2*stride), r.skip(3*stride),
				px.get(i), px.get(i+1), px.get(i+2), px.get(i+3))
		}
	}
	for ; i < rows; i++ {
		Axpy(x[i], a.Row(i), dst)
	}
}

// AddRows adds Σ coef[i]·A.Row(rows[i]) to dst.
func AddRows(dst []float64, a *Matrix, rows []int, coef []float64) {
	cols := a.Cols
	pd, pc := cursorOf(dst, cols), cursorOf(coef, len(rows))
	i := 0
	for ; i+4 <= len(rows); i += 4 {
		four := (*[4]int)(rows[i:])
		gatherFour(cols, pd,
			cursorOf(a.Row(four[0]), cols), cursorOf(a.Row(four[1]), cols),
			cursorOf(a.Row(four[2]), cols), cursorOf(a.Row(four[3]), cols),
			pc.get(i), pc.get(i+1), pc.get(i+2), pc.get(i+3))
	}
	for ; i < len(rows); i++ {
		Axpy(pc.get(i), a.Row(rows[i]), dst)
	}
}
