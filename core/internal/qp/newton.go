package qp

import (
	"math"

	"dashqp/core/internal/linalg"
	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
)

// scratch is the working memory of a solve.
type scratch struct {
	column, step, image, weights []float64
	shift, activeShift           []float64
	schur                        linalg.Matrix
	support, violators, active   []int
	entering                     []candidate
}

func (s *scratch) reset(variables, rows int) {
	for _, v := range [...]*[]float64{&s.column, &s.step, &s.image, &s.weights} {
		*v = model.Resize(*v, variables)
	}
	s.support, s.violators = model.Resize(s.support, variables)[:0], model.Resize(s.violators, variables)
	s.shift, s.activeShift = model.Resize(s.shift, rows), model.Resize(s.activeShift, rows)
}

// newtonGradient is the gradient at j of the function that a Newton step
// minimises, whose Hessian is H.
func (s *Solver) newtonGradient(j int, on *piece) float64 {
	g := s.smooth[j] + on.derivative(s.X[j])
	for r, e := range s.Residual {
		g += s.rows.At(r, j) * (s.centre[r] + s.model.Rows[r].Penalty*e)
	}
	return g
}

// descend takes Newton steps on the free variables, fixing each one that
// reaches the end of its piece, until a whole step fits. It reports whether that
// step ran along a flat direction.
func (s *Solver) descend() (flat bool) {
	gradient := s.transformed.Row(s.rows.Rows)
	for i, j := range s.free {
		gradient[i] = s.newtonGradient(j, &s.pieces[i])
	}
	linalg.SolveUpperTrans(&s.factor, gradient)
	s.moved = true
	// A variable may cross a smooth breakpoint, but only so often, lest rounding bounce it.
	for crossings := 2*len(s.free) + 8; ; crossings-- {
		n := len(s.free)
		image, step := s.image[:n], s.step[:n]
		copy(image, s.transformed.Row(s.rows.Rows))
		s.solveRows(image, s.Residual)
		linalg.Scale(-1, image)
		copy(step, image)
		linalg.SolveUpper(&s.factor, step)
		s.meter.Spend(n*(n+8*pace.Scalar) + 30*pace.Scalar)

		length, blocker := s.ratioTest(step)
		for i, j := range s.free {
			s.X[j] = clamp(s.X[j]+length*step[i], s.pieces[i].low, s.pieces[i].high)
		}
		if blocker < 0 {
			for r, shift := range s.shift {
				s.Multiplier[r] = s.centre[r] + shift
			}
			copy(s.multiplierStep, s.shift)
			return s.isFlat(step, image)
		}
		linalg.Axpy(length, image, s.transformed.Row(s.rows.Rows))
		for r := range s.Residual {
			s.Residual[r] += length * linalg.Dot(image, s.transformed.Row(r))
		}
		s.block(blocker, step[blocker] > 0, crossings > 0)
	}
}

// solveRows finds the shift of the multipliers under which a step meets the
// rows, and adds its pull to gradient, which is already multiplied by R⁻ᵀ.
//
// A row whose slack is free has the multiplier 0, so only the other rows enter
// the Schur complement.
func (s *Solver) solveRows(gradient, residual []float64) {
	active, slack := s.active[:0], 0
	for r := range s.rows.Rows {
		isInactive := false
		if slack < len(s.slackRow) && s.slackRow[slack] == r {
			isInactive = s.freeIndex[s.model.Size()+slack] >= 0
			slack++
		}
		s.shift[r] = 0
		if !isInactive {
			active = append(active, r)
		} else if residual != nil && s.centre[r] != 0 {
			s.shift[r] = -s.centre[r]
			linalg.Axpy(s.shift[r], s.transformed.Row(r), gradient)
		}
	}
	s.active = active
	shift := s.activeShift[:len(active)]
	for i, r := range active {
		shift[i] = -linalg.Dot(s.transformed.Row(r), gradient)
		if residual != nil {
			shift[i] += residual[r]
		}
	}
	s.formSchur()
	switch {
	case len(active) == 1:
		shift[0] /= s.schur.Data[0]
	case len(active) > 1 && linalg.Cholesky(&s.schur, nil):
		linalg.SolveUpperTrans(&s.schur, shift)
		linalg.SolveUpper(&s.schur, shift)
	default:
		clear(shift)
	}
	for i, r := range active {
		s.shift[r] = shift[i]
		linalg.Axpy(shift[i], s.transformed.Row(r), gradient)
	}
	s.meter.Spend(len(active) * len(active) * (len(gradient)/2 + 4*pace.Scalar))
}

// formSchur sets the upper triangle of schur to AH⁻¹A' + diag(softness), for the active rows.
func (s *Solver) formSchur() {
	n := len(s.active)
	model.Reshape(&s.schur, n, n)
	for i, r := range s.active {
		row, entries := s.transformed.Row(r), s.schur.Row(i)
		for c := i; c < n; c++ {
			entries[c] = linalg.Dot(row, s.transformed.Row(s.active[c]))
		}
		entries[i] = entries[i]*(1+schurRidge*float64(n)) + s.softness[r]
	}
}

// ratioTest returns the share of step that keeps every free variable on its
// piece, and the index in free of the variable that limits it, or −1.
func (s *Solver) ratioTest(step []float64) (length float64, blocker int) {
	length, blocker = 1, -1
	for i, j := range s.free {
		move, on, z := step[i], &s.pieces[i], s.X[j]
		to := z + length*move
		if to <= on.high && to >= on.low {
			continue
		}
		if j >= s.model.Size() && math.Abs(move)*s.sqrtDiagonal[j] <= negligibleSlackMove*s.Magnitude {
			continue
		}
		if to > on.high {
			length, blocker = (on.high-z)/move, i
		} else if to < on.low {
			length, blocker = (on.low-z)/move, i
		}
	}
	return length, blocker
}

// block fixes the variable at the end of its piece, or carries it on to the next
// piece if the cost has no kink there.
func (s *Solver) block(at int, up, mayCross bool) {
	j, on := s.free[at], s.pieces[at]
	z := on.low
	if up {
		z = on.high
	}
	s.X[j] = z
	cost := &s.cost[j]
	if !mayCross || z == cost.Lower || z == cost.Upper {
		s.fix(at)
		return
	}
	next, slope := cost.pieceAt(z, up), on.derivative(z)
	if math.Abs(next.derivative(z)-slope) > kinkTolerance*math.Abs(slope) {
		s.fix(at)
		return
	}
	// The stored gradient is stale by now, so recover j's from the factor.
	gradient, transformed := 0.0, s.transformed.Row(s.rows.Rows)
	for i, v := range transformed[:at+1] {
		gradient += v * s.factor.At(i, at)
	}
	s.fix(at)
	s.smooth[j] += gradient - s.newtonGradient(j, &next)
	s.release(j, next)
}

// isFlat reports whether the ridge, and not Σ, supplied the curvature along step.
func (s *Solver) isFlat(step, image []float64) bool {
	ridge := 0.0
	for i, j := range s.free {
		ridge += s.ridge(j) * step[i] * step[i]
	}
	return ridge > flatShare*linalg.Dot(image, image)
}

// Response is v'K⁻¹v, where K is the Hessian on the free variables within the
// rows: by how much v·x falls per unit of v added to the costs' slopes. v follows
// the order of Free, and is overwritten.
func (s *Solver) Response(v []float64) float64 {
	s.ResponseImage(v)
	return linalg.Dot(v, v)
}

// ResponseImage overwrites v with a vector whose dot products with others of its
// kind give u'K⁻¹v. See [Solver.Response].
func (s *Solver) ResponseImage(v []float64) {
	linalg.SolveUpperTrans(&s.factor, v)
	s.solveRows(v, nil)
	s.meter.Spend(len(v) * (len(v)/2 + 2*pace.Scalar))
}
