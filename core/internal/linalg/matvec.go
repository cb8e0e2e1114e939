package linalg

// MulVec sets dst to A·x.
func MulVec(dst []float64, a *Matrix, x []float64) {
	for i := range a.Rows {
		dst[i] = Dot(a.Row(i), x)
	}
}

// AddMulTransVec adds A'·x to dst.
func AddMulTransVec(dst []float64, a *Matrix, x []float64) {
	for i := range a.Rows {
		Axpy(x[i], a.Row(i), dst)
	}
}

// AddRows adds Σ coef[i]·A.Row(rows[i]) to dst.
func AddRows(dst []float64, a *Matrix, rows []int, coef []float64) {
	for i, row := range rows {
		Axpy(coef[i], a.Row(row), dst)
	}
}

// RankOne adds u·v' to A.
func RankOne(a *Matrix, u, v []float64) {
	for i := range a.Rows {
		Axpy(u[i], v[:a.Cols], a.Row(i))
	}
}
