package linalg

import "math"

// Cholesky overwrites the upper triangle of A with R, where A = R'R.
// It reports false if a pivot is not positive.
func Cholesky(a *Matrix, spend Spend) bool {
	n := a.Rows
	for i := range n {
		row := a.Row(i)[i:n]
		for k := range i {
			Axpy(-a.At(k, i), a.Row(k)[i:n], row)
		}
		if !(row[0] > 0) {
			return false
		}
		Scale(1/math.Sqrt(row[0]), row)
		spend.report(i * (n - i))
	}
	return true
}

// InverseFromCholesky sets both triangles of dst to (R'R)⁻¹.
func InverseFromCholesky(dst, r *Matrix, spend Spend) {
	for i := range r.Rows {
		row := dst.Row(i)
		clear(row)
		row[i] = 1
		SolveUpperTrans(r, row)
		SolveUpper(r, row)
		spend.report(r.Rows * r.Rows)
	}
}
