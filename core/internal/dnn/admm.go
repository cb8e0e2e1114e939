package dnn

import (
	"math"

	"dashqp/core/internal/linalg"
	"dashqp/core/internal/pace"
)

// iterate is the state of ADMM at a node. Its multipliers are those of scale times the cost.
type iterate struct {
	// items are those that are not Out, and remaining is how many of the free ones may be selected.
	items     []int
	isFree    []bool
	undecided int
	remaining float64
	// point is X − S: Douglas and Rachford's variable.
	point linalg.Matrix
	w     []float64
	t     float64
	// prices are the multipliers of the limits.
	prices linalg.Matrix
	// scale is the reciprocal of the penalty.
	scale float64
	// margin is taken off the cost's diagonal, so that S has that much to spare for the certificate.
	margin float64
	// shrink is the share of the multipliers that the last certificate gave up, and rank that of X.
	shrink float64
	rank   int
}

// advance takes one step: it projects on the semidefinite cone, reflects, and projects on the other constraints.
func (r *Relaxation) advance() {
	r.splitPoint()
	base := r.scratch.Data
	linalg.AddScaled(base, r.semidefinite.Data, 1, r.slack.Data)
	linalg.Scale(-1, base)
	linalg.Axpy(r.scale, r.cost.Data, base)
	if r.limits.exist() {
		linalg.Axpy(-1, r.limits.sum.Data, base)
	}
	for i := range r.a {
		r.scratch.Row(i)[i] -= r.scale * r.margin
	}
	for pass := range mostPasses {
		isSettled := r.improveMultipliers(pass == 0)
		linalg.SplitSigns(r.nonNegative.Data, r.lifted.Data)
		if isSettled {
			break
		}
		if r.limits.exist() && pass == 0 {
			linalg.Axpy(1, r.limits.sum.Data, base)
			r.improvePrices()
			r.sumLimits()
			linalg.Axpy(-1, r.limits.sum.Data, base)
		}
	}
	linalg.Axpy(overRelaxation, r.lifted.Data, r.point.Data)
	linalg.Axpy(-overRelaxation, r.semidefinite.Data, r.point.Data)
	r.meter.Spend(10 * len(base))
}

// splitPoint finds X and S. The work grows with the rank, so it projects on the side where that is lower.
func (r *Relaxation) splitPoint() {
	n := len(r.items)
	if 2*r.rank <= n {
		r.projector.Project(&r.semidefinite, &r.point, r.meter.Spend)
		linalg.AddScaled(r.slack.Data, r.semidefinite.Data, -1, r.point.Data)
		r.rank = r.projector.Rank
		return
	}
	copy(r.scratch.Data, r.point.Data)
	linalg.Scale(-1, r.scratch.Data)
	r.projector.Project(&r.slack, &r.scratch, r.meter.Spend)
	linalg.AddScaled(r.semidefinite.Data, r.slack.Data, 1, r.point.Data)
	r.rank = n - r.projector.Rank
}

// improveMultipliers sets nonNegative to N − Y = scratch − t·aa' − G. Y is then the projection
// if a'Ya = 1 and w is the Perron vector: r·wᵢYᵢᵢ = (Yw)ᵢ. Unless that is near enough, it takes
// Newton's step in t and the length of w, and Jacobi's in the direction of w.
func (r *Relaxation) improveMultipliers(isFirst bool) (isSettled bool) {
	share := 1 / r.remaining
	var budget, excess, tt, tl, ll, along, length float64
	for i, a := range r.a {
		w, base, row := r.w[i], r.scratch.Row(i), r.nonNegative.Row(i)
		diagonal := base[i]
		base[i] -= w * w
		sums := linalg.NegativeMoments(row, base, -r.t*a, r.a, share*w, r.w)
		base[i] = diagonal
		y, g := max(-row[i], 0), w*w*(1-share)
		if y > 0 {
			sums.AA, sums.AW, sums.WW = sums.AA-a*a, sums.AW-a*w, sums.WW-w*w
		}
		slope := w*y + share*sums.ZW
		budget, excess = budget-a*sums.ZA, excess+w*slope
		tt += a * a * (sums.AA + a*a)
		tl += a * (a*g - share*w*sums.AW)
		ll += share*share*w*w*sums.WW + g*g
		if r.isFree[i] {
			curvature := (y+2*g)*(1-share) + share*share*sums.WW
			r.step[i] = -slope / curvature
			along, length = along-slope*w, length+curvature*w*w
		}
	}
	r.meter.Spend(len(r.a) * (4*len(r.a) + 10*pace.Scalar))
	r.excess = excess
	if !isFirst && math.Abs(budget-1) < budgetTolerance {
		return true
	}
	growth := min(max((-excess*tt-tl*(1-budget))/(tt*ll-tl*tl), 1.0/mostChange-1), mostChange-1)
	r.t += (1 - budget - tl*growth) / tt
	for i, w := range r.w {
		if r.isFree[i] {
			w = min(max(w+r.step[i]-along/length*w, w/mostChange), mostChange*w)
			r.w[i] = max(math.Sqrt(1+growth)*w, leastMultiplier*r.a[i])
		}
	}
	return false
}

// estimate is the Lagrangian, whose error is the product of the primal and dual errors.
func (r *Relaxation) estimate() float64 {
	y := r.lifted.Data
	r.meter.Spend(3 * len(y))
	priced := linalg.Dot(r.slack.Data, y) + linalg.Dot(r.limits.sum.Data, y) + r.excess
	return r.cutoff + linalg.Dot(r.cost.Data, y) - priced/r.scale
}

// setMargin chooses a margin that costs the bound a share of the room between the estimate and the cutoff.
func (r *Relaxation) setMargin(room float64) {
	price, trace := max(-surplusMargin*room, shortfallMargin*room), 0.0
	for i := range r.a {
		trace += r.lifted.At(i, i)
	}
	r.margin = price / trace
}

// rebalance moves the penalty towards that which keeps the multipliers w² in proportion to Y's diagonal.
func (r *Relaxation) rebalance() {
	var primal, dual float64
	for i, w := range r.w {
		if y := r.lifted.At(i, i); r.isFree[i] {
			primal, dual = primal+y*y, dual+y*(w*w+r.prices.At(minimumBuyCut, i))
		}
	}
	by := min(max(balance*primal/dual, 1.0/mostRescaling), mostRescaling)
	if !(max(by, 1/by) > leastRescaling) {
		return
	}
	r.splitPoint()
	linalg.AddScaled(r.point.Data, r.semidefinite.Data, -by, r.slack.Data)
	linalg.Scale(math.Sqrt(by), r.w)
	linalg.Scale(by, r.prices.Data)
	r.t, r.scale = by*r.t, by*r.scale
	r.sumLimits()
}
