package linalg

// SolveUpper overwrites x with R⁻¹·x, reading only the upper triangle of R.
func SolveUpper(r *Matrix, x []float64) {
	for i := r.Rows - 1; i >= 0; i-- {
		row := r.Row(i)[:r.Rows]
		x[i] = (x[i] - Dot(row[i+1:], x[i+1:])) / row[i]
	}
}

// SolveUpperTrans overwrites x with R'⁻¹·x, reading only the upper triangle of R.
func SolveUpperTrans(r *Matrix, x []float64) {
	for i := range r.Rows {
		row := r.Row(i)[:r.Rows]
		x[i] /= row[i]
		Axpy(-x[i], row[i+1:], x[i+1:])
	}
}
