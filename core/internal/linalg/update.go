package linalg

import "math"

// DeleteColumn turns the Cholesky factor of a matrix into that of the matrix
// without row and column at, in r's leading block. Each row of carried is a
// vector multiplied by R⁻ᵀ, and stays so. The caller shrinks both by one.
func DeleteColumn(r *Matrix, at int, carried *Matrix) {
	n := r.Rows
	for i := range n {
		row := r.Row(i)
		from := max(at+1, i)
		copy(row[from-1:], row[from:])
	}
	for i := at; i < n-1; i++ {
		upper, lower := r.Row(i)[i:n-1], r.Row(i + 1)[i:n-1]
		length := math.Sqrt(upper[0]*upper[0] + lower[0]*lower[0])
		c, s := upper[0]/length, lower[0]/length
		Rotate(c, s, upper, lower)
		for v := range carried.Rows {
			pair := carried.Row(v)[i : i+2]
			pair[0], pair[1] = c*pair[0]+s*pair[1], c*pair[1]-s*pair[0]
		}
	}
}
