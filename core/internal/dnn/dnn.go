// Package dnn bounds long-only problems with a budget by their doubly non-negative relaxation.
//
// Weights are scaled to a y ≥ 0 with a'y = 1, which makes the objective a form y'Cy. If r
// more items may be selected, and w is any vector that is 0 on the selected ones, Cauchy's
// inequality gives y'Gy ≥ 0 for G = diag(w²) − ww'/r. So t is a lower bound whenever
//
//	C = t·aa' + G + N + S,  with N ≥ 0 in every entry and S semidefinite.
//
// Multiples of the other limits' products, L, join that sum. The best such split is the dual of
//
//	minimise ⟨C, Y⟩   subject to   Y ⪰ 0,  Y ≥ 0,  a'Ya = 1,  r·diag(Y) − Y ⪰ 0 on the undecided items,
//
// in which Y stands for yy'. ADMM solves that roughly, and only proposes multipliers: the bound
// is proven from them by a Cholesky factorisation.
//
// Conic relaxations of this problem, a sparse quadratic programme on the simplex, are the subject
// of "Tighter yet more tractable relaxations and nontrivial instance generation for sparse standard
// quadratic optimization", https://arxiv.org/abs/2406.01239. We have read its abstract; the form
// above is derived here.
package dnn

import (
	"math"

	"dashqp/core/internal/linalg"
	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/relax"
)

// Relaxation bounds one node of a model after another.
type Relaxation struct {
	// OnBound, if set, hears each bound that Solve proves on its way.
	OnBound func(bound float64)

	form  *form
	meter *pace.Meter
	iterate
	saved  starts
	limits limits
	// corePerPlace is how many items Screen starts with, for each that may be selected.
	corePerPlace float64

	// The rest is by position in items. cost is C less the cutoff times aa'.
	a    []float64
	cost linalg.Matrix
	// bound is the best that the Solve in hand has proven.
	cutoff, bound float64
	// fixedTerms is more than the terms that Screen has taken from cost, over aᵢaⱼ.
	fixedTerms float64
	// excess is ⟨G, Y⟩.
	excess float64
	// semidefinite and slack are the two parts of the iterate, X and S.
	// lifted is Y and nonNegative N: the two parts of the other projection.
	semidefinite, slack, lifted, nonNegative, scratch linalg.Matrix
	projector                                         linalg.Projector
	step, shrunk, solved                              []float64
}

// New returns the relaxation of m, for which [Applies] must hold.
func New(m *model.Model, meter *pace.Meter) *Relaxation {
	return &Relaxation{form: newForm(m, meter), meter: meter, corePerPlace: corePerPlace}
}

// StepWork estimates the cost of one step of ADMM on n items.
func StepWork(n int) int64 { return int64(n) * int64(n) * int64(n+200) }

// Solve bounds the selections that agree with node, which must have room for two more items.
// The cutoff must be finite. It stops once the bound reaches the cutoff, or when
// that is out of reach and the bound could gain less than the given share of the way there.
// A root also stops once it is near enough for [Relaxation.Screen].
func (r *Relaxation) Solve(node *relax.Relaxation, cutoff, leastGain float64) float64 {
	isRoot := len(r.saved.list) == 0
	isNear := r.load(node, cutoff)
	r.bound = math.Inf(-1)
	estimate := math.Inf(-1)
	var bounds [mostRounds]float64
	steps := roundSteps
	if math.IsInf(leastGain, 1) {
		steps = closingSteps
	}
	for round := range mostRounds {
		for step := range steps {
			r.advance()
			if step == 0 {
				r.measureCurvatures()
			}
		}
		before := estimate
		estimate = r.estimate()
		if round == 0 && isNear {
			before = estimate
		}
		r.certify()
		room := cutoff - estimate
		isSettled := math.Abs(estimate-before) < min(leastGain, 1)*room && estimate-r.bound <= leastGain*room && r.shrink < settledShrink
		bounds[round] = r.bound
		isStalled := leastGain > 0 && round >= stallRounds && min(estimate, cutoff)-r.bound > stallRatio*(r.bound-bounds[round-stallRounds])
		canScreen := isRoot && leastGain > 0 && r.shareToScreen() < earlyScreenShare
		if r.bound >= cutoff || isSettled || isStalled || canScreen || math.IsNaN(estimate) {
			break
		}
		r.setMargin(room)
		r.rebalance()
	}
	if r.bound < cutoff && !math.IsNaN(estimate) {
		r.saved.add(&r.iterate, r.meter)
	}
	return r.bound
}

// load sets up a node, from its nearest ancestor's iterate if there is one. It reports
// whether that is at most one decision away.
func (r *Relaxation) load(node *relax.Relaxation, cutoff float64) (isNear bool) {
	states, remaining := node.State, node.Remaining
	r.items, r.isFree, r.a, r.undecided, r.cutoff = r.items[:0], r.isFree[:0], r.a[:0], 0, cutoff
	for j, state := range states {
		if state != relax.Out {
			r.items, r.isFree, r.a = append(r.items, j), append(r.isFree, state == relax.Free), append(r.a, r.form.a[j])
		}
		if state == relax.Free {
			r.undecided++
		}
	}
	n := len(r.items)
	r.remaining = r.mostSelected(remaining)
	r.loadLimits()
	for _, m := range [...]*linalg.Matrix{&r.point, &r.cost, &r.semidefinite, &r.slack, &r.lifted, &r.nonNegative, &r.scratch} {
		m.Reset(n, n)
	}
	for _, v := range [...]*[]float64{&r.w, &r.step, &r.shrunk, &r.solved} {
		*v = model.Resize(*v, n)
	}
	for i, item := range r.items {
		row, from := r.cost.Row(i), r.form.cost.Row(item)
		for c, j := range r.items {
			row[c] = from[j]
		}
		linalg.Axpy(-cutoff*r.a[i], r.a, row)
		r.meter.Spend(n * pace.Scalar)
	}
	from := r.saved.restore(&r.iterate, r.meter)
	if from == nil {
		r.startCold(r.remaining < float64(remaining))
		r.priceSides(node)
		r.sumLimits()
		return false
	}
	r.releaseSelected(from.remaining)
	r.sumLimits()
	return from.undecided-r.undecided <= 1
}

// releaseSelected sets w to 0 for the newly selected items, of which remaining were allowed.
// Each takes a semidefinite term of rank 1 from G. That goes to S, so that the split still holds.
func (r *Relaxation) releaseSelected(remaining float64) {
	v := r.step
	for j, w := range r.w {
		if r.isFree[j] || w == 0 {
			continue
		}
		clear(v)
		v[j] = w
		linalg.Axpy(-1/remaining, r.w, v)
		for i := 0; i < len(v) && remaining > 1; i++ {
			linalg.Axpy(-v[i]*remaining/(remaining-1), v, r.point.Row(i))
		}
		r.w[j], remaining = 0, remaining-1
		r.meter.Spend(len(v) * (len(v) + pace.Scalar))
	}
}

// startCold starts from equal weights on a random selection.
func (r *Relaxation) startCold(byMinimumBuys bool) {
	n, k := float64(len(r.items)), r.remaining
	typical := r.form.typicalRisk / k
	r.margin = firstMargin * typical
	r.scale, r.t, r.shrink, r.rank = firstScale/(n*typical), 0, firstShrink, len(r.items)
	for i, a := range r.a {
		row := r.point.Row(i)
		for j, b := range r.a {
			row[j] = 1 / (a * b * n * n)
		}
		row[i], r.w[i] = 1/(a*a*n*k), 0
		if r.isFree[i] {
			r.w[i] = a * math.Sqrt(r.scale*typical*k*firstPrice)
		}
		if byMinimumBuys && r.isFree[i] {
			r.prices.Set(minimumBuyCut, i, r.w[i]*r.w[i])
			r.w[i] *= firstShareBesideMinimumBuys
		}
		r.meter.Spend(len(row) * pace.Scalar)
	}
}

// BranchingItem is the undecided item with the largest mean of y, or −1 if there is none.
// Leaving that one out raises the bound most.
func (r *Relaxation) BranchingItem() int {
	item, highest := -1, 0.0
	for i, j := range r.items {
		if mean := linalg.Dot(r.lifted.Row(i), r.a); r.isFree[i] && mean > highest {
			item, highest = j, mean
		}
	}
	return item
}
