package relax

import (
	"math"

	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/qp"
)

// Solve maximises the Lagrangian dual, and returns that bound: +Inf if the
// decisions are infeasible. It stops once the bound reaches cutoff, or when it
// could gain less than the given share of the way there.
func (r *Relaxation) Solve(cutoff, leastGain float64) float64 {
	if r.Remaining < 0 {
		r.Bound = math.Inf(1)
		return r.Bound
	}
	if r.Remaining >= r.Undecided {
		r.SetLambda(0)
	}
	r.best, r.cutoff = math.Inf(-1), cutoff
	mayRise := r.evaluate()
	if mayRise && !r.IsPriced() {
		mayRise = r.maximiseLambda(leastGain)
	}
	if mayRise && r.Side != nil {
		r.maximiseDuals(min(leastGain, ascentPatience))
	}
	return r.best
}

// evaluate solves the QP at the present multipliers, and reports whether other
// multipliers could give a more useful bound.
func (r *Relaxation) evaluate() (mayRise bool) {
	r.QP.OnRound = r.interim
	r.Status = r.QP.Solve()
	r.QP.OnRound = nil
	if r.isInfeasible() {
		r.Bound = math.Inf(1)
	} else {
		r.certify()
	}
	if r.Side != nil && math.IsInf(r.cutoff, 1) && r.pricesProveInfeasible() {
		r.Bound = math.Inf(1)
	}
	return !r.noteBound() && r.Status != qp.Infeasible && r.Status != qp.Unbounded
}

// maximiseLambda moves λ alone, and returns what its last evaluate did.
func (r *Relaxation) maximiseLambda(leastGain float64) (mayRise bool) {
	search := lambdaSearch{high: math.Inf(1), steepest: steepestStep}
	if r.Undecided > manyItems {
		search.steepest = steepestStepOfMany
	}
	for round := 1; round < mostLambdas && r.Remaining < r.Undecided; round++ {
		next, gain := search.next(r.Lambda, r.dualSlope(), r.room())
		if !r.isWorthwhile(gain, leastGain) {
			break
		}
		r.SetLambda(next)
		if !r.evaluate() {
			return false
		}
	}
	return true
}

// room is how far the bound is below the cutoff, or a typical size if there is none.
func (r *Relaxation) room() float64 {
	if room := r.cutoff - r.best; !math.IsInf(room, 1) {
		return room
	}
	return r.QP.Magnitude * r.QP.Magnitude / float64(r.Model.K)
}

// isWorthwhile compares a gain with the room. A poor incumbent makes the room
// large, so the bound's own size caps it.
func (r *Relaxation) isWorthwhile(gain, leastGain float64) bool {
	room := r.room()
	return gain > leastGain*min(room, math.Abs(r.best)/4+room/100)
}

// isInfeasible looks for a certificate where the last QP suggests one, or where
// no answer is known yet.
func (r *Relaxation) isInfeasible() bool {
	if (r.Status == qp.Infeasible || math.IsInf(r.cutoff, 1)) && r.provesInfeasible() {
		return true
	}
	missesRows := r.Status == qp.Infeasible || r.Status == qp.Stalled && !r.QP.MeetsRowsButForRounding()
	return (missesRows || r.QP.Drifting) && r.isInfeasibleAlone()
}

// noteBound reports whether the certificate, or an earlier one, reaches the cutoff.
func (r *Relaxation) noteBound() (enough bool) {
	if r.Bound > r.best {
		r.best = r.Bound
		if r.OnBound != nil {
			r.OnBound(r.best)
		}
	}
	return r.best >= r.cutoff
}

// dualSlope is the slope and curvature of the Lagrangian dual in λ.
type dualSlope struct {
	// excess is the sum of the indicators, less what k allows: the slope.
	excess float64
	// fall is minus its derivative, and bending the part due to moving breakpoints.
	fall, bending float64
}

func (r *Relaxation) dualSlope() dualSlope {
	at := dualSlope{excess: -float64(r.Remaining)}
	for _, j := range r.QP.Support() {
		if r.State[j] == Free {
			at.excess += r.Indicator(j)
		}
	}
	r.meter.Spend(4 * len(r.QP.Support()) * pace.Scalar)
	if r.Lambda == 0 {
		return at
	}
	free := r.QP.Free()
	slopes := r.scratch(len(free))
	for i, j := range free {
		slopes[i] = 0
		if j >= len(r.State) || r.State[j] != Free {
			continue
		}
		z, breakpoint := r.QP.X[j], r.QP.Cost(j).BreakUp
		if z < 0 {
			breakpoint = r.QP.Cost(j).BreakDown
		}
		if share := z / breakpoint; share < 1 {
			slopes[i] = 1 / breakpoint
			if math.Abs(breakpoint) == r.sqrtLambda*r.inverseRoot[j] || r.Side != nil && r.isMoving(j, breakpoint) {
				at.bending += share / (2 * r.Lambda)
			}
		}
	}
	at.fall = at.bending + r.QP.Response(slopes)
	return at
}

func (r *Relaxation) scratch(n int) []float64 {
	r.slopes = model.Resize(r.slopes, n)
	return r.slopes
}

// lambdaSearch is Newton's method for zero excess, kept inside a bracket.
type lambdaSearch struct {
	low, high float64
	// steepest limits a step down, as a factor of √λ.
	steepest float64
}

// next returns the λ to try, and an estimate of what the bound can gain.
func (s *lambdaSearch) next(lambda float64, at dualSlope, room float64) (next, gain float64) {
	if math.Abs(at.excess) < zeroSubgradient {
		return lambda, 0
	}
	if at.excess > 0 {
		s.low = lambda
	} else {
		s.high = lambda
	}
	if lambda == 0 {
		if at.excess < 0 {
			return 0, 0
		}
		return min(room/at.excess, s.high) / 2, room
	}
	// Indicators go as 1/√λ while breakpoints move, so the step is taken in that variable.
	ratio := 1 - at.excess/(2*lambda*at.fall)
	limited := !(ratio > 1.0/steepestStep && ratio < s.steepest)
	ratio = min(max(ratio, 1.0/steepestStep), s.steepest)
	next = lambda / (ratio * ratio)
	if at.bending == 0 && s.low == 0 && lambda+at.excess/at.fall < 0 && at.fall > 0 {
		next /= 10
	}
	if next <= s.low || next >= s.high {
		next, limited = math.Sqrt(s.low*s.high), false
	}
	if limited && at.excess > 0 && math.IsInf(s.high, 1) {
		return next, room
	}
	if limited {
		return next, math.Abs(at.excess * (next - lambda))
	}
	return next, math.Abs(at.excess*(next-lambda)) / 2
}
