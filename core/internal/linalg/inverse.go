package linalg

// InverseFromCholesky sets both triangles of dst to (R'R)⁻¹, reading only the
// upper triangle of R.
//
// The inverse is X'X, where the lower triangular X solves R'X = I. Each block
// of rows of X is solved in dst and packed, which frees its place for the sum.
func InverseFromCholesky(dst, r *Matrix, spend Spend) {
	n := r.Rows
	packedR, packedX := newSlab(n, n), newSlab(n, n)
	eliminate := slabProduct{dst: dst, a: packedR, b: packedX, sign: -1, spend: spend}
	accumulate := slabProduct{dst: dst, a: packedX, b: packedX, sign: 1, upperOnly: true, spend: spend}
	dst.zero(span{0, n}, n)
	for k := 0; k < n; k += slabDepth {
		block := spanFrom(k, slabDepth, n)
		clear(packedX.data) // zeros above the diagonal and after the last row
		for top := k; top < block.end; top += tileRows {
			strip := spanFrom(top, tileRows, n)
			eliminate.add(strip, span{0, top}, top-k)
			invertRows(dst, r, strip)
			for i := top; i < strip.end; i++ {
				packedX.packRow(i-k, dst.Row(i)[:i+1], 0)
				packedR.packRow(i-k, r.Row(i)[:n], strip.end)
			}
		}
		solved := span{0, block.end}
		eliminate.add(span{block.end, n}, solved, block.size())
		dst.zero(block, block.end)
		accumulate.add(solved, solved, block.size())
	}
	dst.mirrorUpper(n, spend)
}

// invertRows finishes rows of X from which all earlier rows have been eliminated.
func invertRows(x, r *Matrix, rows span) {
	for i := rows.start; i < rows.end; i++ {
		row := x.Row(i)[:i+1]
		row[i] = 1
		for k := rows.start; k < i; k++ {
			Axpy(-r.At(k, i), x.Row(k)[:k+1], row)
		}
		Scale(1/r.At(i, i), row)
	}
}
