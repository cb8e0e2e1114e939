package qp

import (
	"math"

	"dashqp/core/internal/linalg"
	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
)

// working is the complement of the active set: the free variables, with its factorisation.
type working struct {
	free   []int
	pieces []piece
	// freeIndex is a variable's index in free, or −1.
	freeIndex []int
	// factor is the upper triangular R with R'R = H on the free variables.
	factor linalg.Matrix
	// transformed holds vectors over the free variables, already multiplied by R⁻ᵀ:
	// each row's weights, then the gradient. They are updated with the factor.
	transformed linalg.Matrix
	// updates counts changes to the factor since it was last computed afresh.
	updates int
}

func (w *working) reset(variables, rows int) {
	w.free, w.pieces, w.updates = w.free[:0], w.pieces[:0], 0
	w.freeIndex = model.Resize(w.freeIndex, variables)
	for j := range w.freeIndex {
		w.freeIndex[j] = -1
	}
	model.Reshape(&w.transformed, rows+1, variables)
	w.resize(0)
}

// resize keeps the factor's leading block.
func (w *working) resize(n int) {
	if n > w.factor.Stride {
		// An odd multiple of 4 keeps a column's entries in different cache sets.
		room := (max(n, min(n+n/3, model.LargestSquare))+8)/8*8 + 4
		grown := linalg.NewMatrix(room, room)
		for i := range w.factor.Rows {
			copy(grown.Row(i), w.factor.Row(i))
		}
		w.factor = *grown
	}
	w.factor.Rows, w.factor.Cols, w.transformed.Cols = n, n, n
}

// release frees variable j on a piece, and appends its column to the factor.
func (s *Solver) release(j int, on piece) {
	n := len(s.free)
	s.free, s.pieces, s.freeIndex[j] = append(s.free, j), append(s.pieces, on), n
	s.floor[j], s.ceiling[j] = -open, open
	column := s.column[:n+1]
	s.hessianColumn(column, j, on.bend)
	diagonal := column[n]
	column = column[:n]
	linalg.SolveUpperTrans(&s.factor, column)
	pivot := math.Sqrt(clamp(diagonal-linalg.Dot(column, column), s.ridge(j), math.MaxFloat64))

	isFlat := pivot*pivot < flatPivot*s.sqrtDiagonal[j]*s.sqrtDiagonal[j]

	s.resize(n + 1)
	data, stride := s.factor.Data, s.factor.Stride
	for i, v := range column {
		data[i*stride+n] = v
	}
	data[n*stride+n] = pivot
	for r := range s.transformed.Rows {
		entry := 0.0
		if r < s.rows.Rows {
			entry = s.rows.At(r, j)
		} else {
			entry = s.newtonGradient(j, &on)
		}
		row := s.transformed.Row(r)
		entry -= linalg.Dot(column, row)
		if isFlat && r < s.rows.Rows && math.Abs(entry)*math.Sqrt(s.model.Rows[r].Penalty) < flatRowEntry*s.sqrtDiagonal[j] {
			entry = 0
		}
		row[n] = entry / pivot
	}
	s.meter.Spend(n*(n/2+4*pace.Scalar) + 20*pace.Scalar)
}

func (s *Solver) ridge(j int) float64 {
	return 2 * model.Rounding * s.sqrtDiagonal[j] * s.sqrtDiagonal[j]
}

// hessianColumn fills dst with H's entries between j, the last of the first
// len(dst) free variables, and those variables.
func (s *Solver) hessianColumn(dst []float64, j int, bend float64) {
	free, p := s.free[:len(dst)], s.model.Size()
	last := len(dst) - 1
	switch {
	case j >= p:
		clear(dst)
	case len(s.slackRow) == 0:
		s.meter.Spend(s.model.Column(dst, j, free))
		dst[last] += s.diag[j]
	default:
		for i, other := range free {
			dst[i] = 0
			if other < p {
				dst[i] = s.model.Entry(j, other)
			}
		}
		dst[last] += s.diag[j]
	}
	linalg.Scale(2, dst)
	for r := range s.rows.Rows {
		row := s.rows.Row(r)
		if pull := s.model.Rows[r].Penalty * row[j]; pull != 0 {
			for i, other := range free {
				dst[i] += pull * row[other]
			}
		}
	}
	dst[last] += bend + s.ridge(j)
}

// fix takes the variable at the given index out of the free set.
func (s *Solver) fix(at int) {
	n := len(s.free)
	s.freeIndex[s.free[at]] = -1
	s.setOptimalRange(s.free[at])
	for i := at; i < n-1; i++ {
		j := s.free[i+1]
		s.free[i], s.pieces[i], s.freeIndex[j] = j, s.pieces[i+1], i
	}
	s.free, s.pieces = s.free[:n-1], s.pieces[:n-1]
	linalg.DeleteColumn(&s.factor, at, &s.transformed)
	s.resize(n - 1)
	s.updates++
	s.meter.Spend((n-at)*(2*n-at+8*pace.Scalar) + n*pace.Scalar)
}

// refactor computes the factor afresh, to shed the rounding of many updates.
func (s *Solver) refactor() {
	free, pieces := s.free, s.pieces
	s.free, s.pieces, s.updates = free[:0], pieces[:0], 0
	s.resize(0)
	for i, j := range free {
		s.release(j, pieces[i])
	}
}

// Snapshot is a saved point with its factorisation.
type Snapshot struct {
	x, floor, ceiling, centre, factor, transformed []float64
	cost                                           []Cost
	free                                           []int
	pieces                                         []piece
	stride, updates                                int
}

// Save overwrites to with the solver's state, reusing its memory.
func (s *Solver) Save(to *Snapshot) {
	n := len(s.free)
	to.x = append(to.x[:0], s.X...)
	to.floor, to.ceiling = append(to.floor[:0], s.floor...), append(to.ceiling[:0], s.ceiling...)
	to.centre = append(to.centre[:0], s.centre...)
	to.cost = append(to.cost[:0], s.cost...)
	to.free = append(to.free[:0], s.free...)
	to.pieces = append(to.pieces[:0], s.pieces...)
	to.factor = append(to.factor[:0], s.factor.Data[:n*s.factor.Stride]...)
	to.transformed = append(to.transformed[:0], s.transformed.Data...)
	to.stride, to.updates = s.factor.Stride, s.updates
	s.meter.Spend(len(to.factor) + len(s.X)*pace.Scalar)
}

// Restore returns to a state saved since the last Load. Solve makes the
// exported fields current again.
func (s *Solver) Restore(from *Snapshot) {
	for _, j := range s.free {
		s.freeIndex[j] = -1
	}
	copy(s.X, from.x)
	copy(s.floor, from.floor)
	copy(s.ceiling, from.ceiling)
	copy(s.centre, from.centre)
	copy(s.cost, from.cost)
	copy(s.transformed.Data, from.transformed)
	s.free = append(s.free[:0], from.free...)
	s.pieces = append(s.pieces[:0], from.pieces...)
	for i, j := range s.free {
		s.freeIndex[j] = i
	}
	n := len(s.free)
	s.resize(n)
	if from.stride == s.factor.Stride {
		copy(s.factor.Data, from.factor)
	} else {
		for i := range n {
			copy(s.factor.Row(i), from.factor[i*from.stride:])
		}
	}
	s.updates, s.moved = from.updates, true
	s.meter.Spend(len(from.factor) + len(s.X)*pace.Scalar)
}
