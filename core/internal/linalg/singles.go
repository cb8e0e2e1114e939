package linalg

import "unsafe"

const (
	singleBytes = 4
	singleLanes = 2 * lanes
	// panelWidth is the columns whose sums stay in registers.
	panelWidth = 8 * singleLanes
)

// Singles is a matrix in single precision, for heuristics: it has twice the
// lanes and half the memory traffic. It is stored in panels of columns, so that a
// sum of rows reads memory in order.
type Singles struct {
	rows, cols int
	data, sum  []float32
	used       []int
}

// NewSingles rounds a, and leaves the rounded values in a too.
func NewSingles(a *Matrix, spend Spend) *Singles {
	width := (a.Cols + panelWidth - 1) / panelWidth * panelWidth
	s := &Singles{a.Rows, a.Cols, make([]float32, a.Rows*width), make([]float32, width), make([]int, a.Rows)}
	for i := range a.Rows {
		row := a.Row(i)
		for j, v := range row {
			s.data[j/panelWidth*panelWidth*a.Rows+i*panelWidth+j%panelWidth] = float32(v)
			row[j] = float64(float32(v))
		}
		spend.report(8 * a.Cols)
	}
	return s
}

// SumRows returns Σ coef[i]·Row(i), which the next call overwrites. It skips the rows
// whose coefficient is 0, and counts the others.
func (s *Singles) SumRows(coef []float32) (sum []float32, rows int) {
	used := nonZeroSingles(s.used, coef[:s.rows])
	for j := 0; j < s.cols && s.rows > 0; j += panelWidth {
		sumPanel((*[panelWidth]float32)(s.sum[j:]), unsafe.Pointer(&s.data[j*s.rows]), used, singlesOf(coef, s.rows))
	}
	return s.sum[:s.cols], len(used)
}

// singlesOf points at x[0]. It panics unless x has n entries.
func singlesOf(x []float32, n int) unsafe.Pointer {
	return unsafe.Pointer(unsafe.SliceData(x[:n:len(x)]))
}

// sumPanel does not check its rows.
func sumPanel(sum *[panelWidth]float32, panel unsafe.Pointer, rows []int, coef unsafe.Pointer) {
	if !hasVec {
		clear(sum[:])
		for _, i := range rows {
			by := *(*float32)(unsafe.Add(coef, i*singleBytes))
			for j, v := range (*[panelWidth]float32)(unsafe.Add(panel, i*panelWidth*singleBytes)) {
				sum[j] += by * v
			}
		}
		return
	}
	const l = singleLanes
	var s0, s1, s2, s3, s4, s5, s6, s7 singleVec
	for _, i := range rows {
		by, row := broadcastSingle(*(*float32)(unsafe.Add(coef, i*singleBytes))), unsafe.Add(panel, i*panelWidth*singleBytes)
		s0, s1 = s0.Add(by.Mul(loadSingles(row, 0))), s1.Add(by.Mul(loadSingles(row, l)))
		s2, s3 = s2.Add(by.Mul(loadSingles(row, 2*l))), s3.Add(by.Mul(loadSingles(row, 3*l)))
		s4, s5 = s4.Add(by.Mul(loadSingles(row, 4*l))), s5.Add(by.Mul(loadSingles(row, 5*l)))
		s6, s7 = s6.Add(by.Mul(loadSingles(row, 6*l))), s7.Add(by.Mul(loadSingles(row, 7*l)))
	}
	out := unsafe.Pointer(sum)
	storeSingles(out, 0, s0)
	storeSingles(out, l, s1)
	storeSingles(out, 2*l, s2)
	storeSingles(out, 3*l, s3)
	storeSingles(out, 4*l, s4)
	storeSingles(out, 5*l, s5)
	storeSingles(out, 6*l, s6)
	storeSingles(out, 7*l, s7)
	leaveVec()
}

// nonZeroSingles is NonZeros in single precision.
func nonZeroSingles(dst []int, x []float32) []int {
	bits := unsafe.Slice((*uint32)(singlesOf(x, len(x))), len(x))
	dst = dst[:len(x)]
	count, i := uint(0), 0
	for ; i+4 <= len(bits); i += 4 {
		from, to := (*[4]uint32)(bits[i:]), (*[4]int)(dst[count:])
		found := uint(0)
		to[0], found = i, found+isSet(uint64(from[0])<<32)
		to[found&3], found = i+1, found+isSet(uint64(from[1])<<32)
		to[found&3], found = i+2, found+isSet(uint64(from[2])<<32)
		to[found&3], found = i+3, found+isSet(uint64(from[3])<<32)
		count += found
	}
	for ; i < len(bits); i++ {
		dst[count], count = i, count+isSet(uint64(bits[i])<<32)
	}
	return dst[:count]
}
