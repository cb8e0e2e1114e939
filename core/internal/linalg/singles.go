package linalg

import "unsafe"

const (
	singleBytes = 4
	singleLanes = 2 * lanes
	// singleBlock is the entries of one unrolled pass. Rows are padded to it.
	singleBlock = 4 * singleLanes
)

// Singles is a matrix in single precision, for heuristics: it has twice the
// lanes and half the memory traffic.
type Singles struct {
	rows, cols, stride int
	data, sum          []float32
}

// NewSingles rounds a, and leaves the rounded values in a too.
func NewSingles(a *Matrix, spend Spend) *Singles {
	stride := (a.Cols/singleBlock + 1) * singleBlock
	s := &Singles{a.Rows, a.Cols, stride, make([]float32, a.Rows*stride), make([]float32, stride)}
	for i := range a.Rows {
		row := a.Row(i)
		for j, v := range row {
			s.data[i*stride+j] = float32(v)
			row[j] = float64(float32(v))
		}
		spend.report(8 * a.Cols)
	}
	return s
}

// SumRows sets dst to Σ coef[i]·Row(rows[i]).
func (s *Singles) SumRows(dst []float64, rows []int, coef []float64) {
	clear(s.sum)
	var from [8]unsafe.Pointer
	var by [8]float32
	for i := 0; i < len(rows); i += len(from) {
		for c := range from {
			// The last pass is filled up with its first row, times 0.
			from[c], by[c] = unsafe.Pointer(&s.data[rows[i]*s.stride]), 0
			if i+c < len(rows) {
				from[c], by[c] = unsafe.Pointer(&s.data[rows[i+c]*s.stride]), float32(coef[i+c])
			}
		}
		gatherEightSingles(s.sum, &from, &by)
	}
	for j, v := range s.sum[:s.cols] {
		dst[j] = float64(v)
	}
}

// gatherEightSingles adds eight weighted rows to sum, whose length is whole blocks.
func gatherEightSingles(sum []float32, from *[8]unsafe.Pointer, by *[8]float32) {
	if !hasVec {
		for c, row := range from {
			for j, v := range unsafe.Slice((*float32)(row), len(sum)) {
				sum[j] += by[c] * v
			}
		}
		return
	}
	const l = singleLanes
	r0, r1, r2, r3, r4, r5, r6, r7 := from[0], from[1], from[2], from[3], from[4], from[5], from[6], from[7]
	c0, c1, c2, c3 := broadcastSingle(by[0]), broadcastSingle(by[1]), broadcastSingle(by[2]), broadcastSingle(by[3])
	c4, c5, c6, c7 := broadcastSingle(by[4]), broadcastSingle(by[5]), broadcastSingle(by[6]), broadcastSingle(by[7])
	out := unsafe.Pointer(&sum[0])
	for i := 0; i < len(sum); i += singleBlock {
		p := unsafe.Add(out, i*singleBytes)
		s0, s1, s2, s3 := loadSingles(p, 0), loadSingles(p, l), loadSingles(p, 2*l), loadSingles(p, 3*l)
		q0 := unsafe.Add(r0, i*singleBytes)
		s0, s1 = s0.Add(c0.Mul(loadSingles(q0, 0))), s1.Add(c0.Mul(loadSingles(q0, l)))
		s2, s3 = s2.Add(c0.Mul(loadSingles(q0, 2*l))), s3.Add(c0.Mul(loadSingles(q0, 3*l)))
		q1 := unsafe.Add(r1, i*singleBytes)
		s0, s1 = s0.Add(c1.Mul(loadSingles(q1, 0))), s1.Add(c1.Mul(loadSingles(q1, l)))
		s2, s3 = s2.Add(c1.Mul(loadSingles(q1, 2*l))), s3.Add(c1.Mul(loadSingles(q1, 3*l)))
		q2 := unsafe.Add(r2, i*singleBytes)
		s0, s1 = s0.Add(c2.Mul(loadSingles(q2, 0))), s1.Add(c2.Mul(loadSingles(q2, l)))
		s2, s3 = s2.Add(c2.Mul(loadSingles(q2, 2*l))), s3.Add(c2.Mul(loadSingles(q2, 3*l)))
		q3 := unsafe.Add(r3, i*singleBytes)
		s0, s1 = s0.Add(c3.Mul(loadSingles(q3, 0))), s1.Add(c3.Mul(loadSingles(q3, l)))
		s2, s3 = s2.Add(c3.Mul(loadSingles(q3, 2*l))), s3.Add(c3.Mul(loadSingles(q3, 3*l)))
		q4 := unsafe.Add(r4, i*singleBytes)
		s0, s1 = s0.Add(c4.Mul(loadSingles(q4, 0))), s1.Add(c4.Mul(loadSingles(q4, l)))
		s2, s3 = s2.Add(c4.Mul(loadSingles(q4, 2*l))), s3.Add(c4.Mul(loadSingles(q4, 3*l)))
		q5 := unsafe.Add(r5, i*singleBytes)
		s0, s1 = s0.Add(c5.Mul(loadSingles(q5, 0))), s1.Add(c5.Mul(loadSingles(q5, l)))
		s2, s3 = s2.Add(c5.Mul(loadSingles(q5, 2*l))), s3.Add(c5.Mul(loadSingles(q5, 3*l)))
		q6 := unsafe.Add(r6, i*singleBytes)
		s0, s1 = s0.Add(c6.Mul(loadSingles(q6, 0))), s1.Add(c6.Mul(loadSingles(q6, l)))
		s2, s3 = s2.Add(c6.Mul(loadSingles(q6, 2*l))), s3.Add(c6.Mul(loadSingles(q6, 3*l)))
		q7 := unsafe.Add(r7, i*singleBytes)
		s0, s1 = s0.Add(c7.Mul(loadSingles(q7, 0))), s1.Add(c7.Mul(loadSingles(q7, l)))
		s2, s3 = s2.Add(c7.Mul(loadSingles(q7, 2*l))), s3.Add(c7.Mul(loadSingles(q7, 3*l)))
		storeSingles(p, 0, s0)
		storeSingles(p, l, s1)
		storeSingles(p, 2*l, s2)
		storeSingles(p, 3*l, s3)
	}
	leaveVec()
}
