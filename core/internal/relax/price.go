package relax

import (
	"math"

	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/qp"
)

// mostPrices caps the prices tried in one Solve.
const mostPrices = 30

// Solve searches for the price with the highest bound, and returns that bound:
// +Inf if the decisions are infeasible. It stops once the bound reaches cutoff,
// or when it could gain less than the given share of the way there.
func (r *Relaxation) Solve(cutoff, worthwhile float64) float64 {
	if r.Places < 0 {
		r.Bound = math.Inf(1)
		return r.Bound
	}
	if r.Places >= r.Undecided {
		r.SetPrice(0)
	}
	r.best, r.cutoff = math.Inf(-1), cutoff
	search := priceSearch{high: math.Inf(1), steepest: 3}
	if r.Undecided > 600 {
		// Too low a price frees thousands of weights, and a factorisation of that size.
		search.steepest = 1.4
	}
	for round := 1; ; round++ {
		r.QP.OnRound = r.interim
		r.Status = r.QP.Solve()
		r.QP.OnRound = nil
		if r.isInfeasible() {
			r.Bound = math.Inf(1)
		} else {
			r.certify()
		}
		if r.noteBound() || round == mostPrices || r.Places >= r.Undecided ||
			r.Status == qp.Infeasible || r.Status == qp.Unbounded {
			return r.best
		}
		room := cutoff - r.best
		if math.IsInf(room, 1) {
			room = r.QP.Magnitude * r.QP.Magnitude / float64(r.Model.K)
		}
		next, gain := search.next(r.Price, r.demand(), room)
		// A poor answer is no reason to settle for a poor bound.
		if !(gain > worthwhile*min(room, math.Abs(r.best)/4+room/100)) {
			return r.best
		}
		r.SetPrice(next)
	}
}

// isInfeasible looks for a certificate where the last QP suggests one, or where
// no answer is known yet.
func (r *Relaxation) isInfeasible() bool {
	if (r.Status == qp.Infeasible || math.IsInf(r.cutoff, 1)) && r.provesInfeasible() {
		return true
	}
	missesRows := r.Status == qp.Infeasible || r.Status == qp.Stalled && !r.QP.MeetsRowsButForRounding()
	return (missesRows || r.QP.Adrift) && r.isInfeasibleAlone()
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

// demand is how the items' wish for places depends on the price.
type demand struct {
	// excess is the shares filled, less the places: the bound's slope in the price.
	excess float64
	// fall is minus its derivative, and bending the part due to moving knees.
	fall, bending float64
}

func (r *Relaxation) demand() demand {
	at := demand{excess: -float64(r.Places)}
	for _, j := range r.QP.Support() {
		if r.State[j] == Free {
			at.excess += r.Share(j)
		}
	}
	r.meter.Spend(4 * len(r.QP.Support()) * pace.Scalar)
	if r.Price == 0 {
		return at
	}
	free := r.QP.Free()
	slopes := r.scratch(len(free))
	for i, j := range free {
		slopes[i] = 0
		if j >= len(r.State) || r.State[j] != Free {
			continue
		}
		z, knee := r.QP.X[j], r.QP.Cost(j).KneeUp
		if z < 0 {
			knee = r.QP.Cost(j).KneeDown
		}
		if share := z / knee; share < 1 {
			slopes[i] = 1 / knee
			if math.Abs(knee) == r.rootPrice*r.spread[j] {
				at.bending += share / (2 * r.Price)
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

// priceSearch is Newton's method for zero excess, kept inside a bracket.
type priceSearch struct {
	low, high float64
	// steepest limits a step down, as a factor of √λ.
	steepest float64
}

// next returns the price to try, and an estimate of what the bound can gain.
func (s *priceSearch) next(price float64, at demand, room float64) (next, gain float64) {
	if math.Abs(at.excess) < 1e-9 {
		return price, 0
	}
	if at.excess > 0 {
		s.low = price
	} else {
		s.high = price
	}
	if price == 0 {
		if at.excess < 0 {
			return 0, 0
		}
		return min(room/at.excess, s.high) / 2, room
	}
	// Shares go as 1/√λ while knees move, so the step is taken in that variable.
	ratio := 1 - at.excess/(2*price*at.fall)
	limited := !(ratio > 1.0/3 && ratio < s.steepest)
	ratio = min(max(ratio, 1.0/3), s.steepest)
	next = price / (ratio * ratio)
	if at.bending == 0 && s.low == 0 && price+at.excess/at.fall < 0 && at.fall > 0 {
		next /= 10
	}
	if next <= s.low || next >= s.high {
		next, limited = math.Sqrt(s.low*s.high), false
	}
	if limited && at.excess > 0 && math.IsInf(s.high, 1) {
		return next, room
	}
	if limited {
		return next, math.Abs(at.excess * (next - price))
	}
	return next, math.Abs(at.excess*(next-price)) / 2
}
