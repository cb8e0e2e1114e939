package linalg

// MulTrans sets dst to A·B'.
func MulTrans(dst, a, b *Matrix, spend Spend) {
	product := slabProduct{dst: dst, a: newSlab(a.Cols, a.Rows), b: newSlab(a.Cols, b.Rows), sign: 1, spend: spend}
	dst.zero(span{0, a.Rows}, b.Rows)
	for k := 0; k < a.Cols; k += slabDepth {
		block := spanFrom(k, slabDepth, a.Cols)
		product.a.packTransposed(a, block)
		product.b.packTransposed(b, block)
		product.add(span{0, a.Rows}, span{0, b.Rows}, block.size())
	}
}

// Gram sets both triangles of dst to A·A'.
func Gram(dst, a *Matrix, spend Spend) {
	all, packed := span{0, a.Rows}, newSlab(a.Cols, a.Rows)
	product := slabProduct{dst: dst, a: packed, b: packed, sign: 1, upperOnly: true, spend: spend}
	dst.zero(all, a.Rows)
	for k := 0; k < a.Cols; k += slabDepth {
		block := spanFrom(k, slabDepth, a.Cols)
		packed.packTransposed(a, block)
		product.add(all, all, block.size())
	}
	dst.mirrorUpper(a.Rows, spend)
}
