package linalg

// MulTrans sets dst to A·B'.
func MulTrans(dst, a, b *Matrix, spend Spend) {
	for i := range a.Rows {
		MulVec(dst.Row(i), b, a.Row(i))
		spend.report(b.Rows * b.Cols)
	}
}

// Gram sets both triangles of dst to A·A'.
func Gram(dst, a *Matrix, spend Spend) {
	MulTrans(dst, a, a, spend)
	dst.mirrorUpper()
}
