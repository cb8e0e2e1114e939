package linalg

// Gram sets both triangles of dst to A·A'.
func Gram(dst, a *Matrix, spend Spend) { gramThrough(dst, a, newSlab(a.Cols, a.Rows), spend) }

func gramThrough(dst, a *Matrix, packed slab, spend Spend) {
	all := span{0, a.Rows}
	product := slabProduct{dst: dst, a: packed, b: packed, sign: 1, upperOnly: true, spend: spend}
	dst.zero(all, a.Rows)
	for k := 0; k < a.Cols; k += slabDepth {
		block := spanFrom(k, slabDepth, a.Cols)
		packed.packTransposed(a, block)
		product.add(all, all, block.size())
	}
	dst.mirrorUpper(a.Rows, spend)
}
