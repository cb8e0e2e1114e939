package bnb

import (
	"cmp"
	"math"
	"slices"

	"dashqp/core/internal/incumbent"
	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/qp"
	"dashqp/core/internal/relax"
)

// rounder turns relaxations into answers.
type rounder struct {
	model     *model.Model
	meter     *pace.Meter
	selection *relax.Selection
	tally     *model.Tally
	longOnly  bool
	// Another try of each kind is affordable from these meter readings.
	due, eliminationDue        int64
	before                     relax.Snapshot
	items, candidates, reserve []int
	guess                      []float64
}

func newRounder(m *model.Model, pool *incumbent.Pool, meter *pace.Meter) *rounder {
	return &rounder{model: m, meter: meter, selection: relax.NewSelection(pool, meter), tally: m.NewTally(), longOnly: slices.Min(m.Lower) == 0}
}

func (o *rounder) isDue() bool { return o.meter.Spent() >= o.due }

// used counts the undecided items with a weight.
func (o *rounder) used(r *relax.Relaxation) (count int) {
	for _, j := range r.QP.Support() {
		if r.State[j] == relax.Free && !r.QP.Negligible(j) {
			count++
		}
	}
	o.meter.Spend(len(r.QP.Support()) * pace.Scalar)
	return count
}

// isAnswer reports whether the relaxation's point meets k, the minimum buys and the counts.
func (o *rounder) isAnswer(r *relax.Relaxation) bool {
	if o.used(r) > r.Remaining {
		return false
	}
	for j, least := range o.model.MinBuy {
		if math.Abs(r.QP.X[j]) < least*(1-semicontinuousTolerance) && (r.State[j] == relax.In || !r.QP.Negligible(j)) {
			return false
		}
	}
	if o.model.Counts == nil {
		return true
	}
	o.tally.Reset(nil)
	for _, j := range r.QP.Support() {
		if !r.QP.Negligible(j) {
			o.tally.Add(j, 1)
		}
	}
	return o.tally.IsMet()
}

// round fits the selected items together with the largest of the undecided.
func (o *rounder) round(r *relax.Relaxation) {
	start, m, x := o.meter.Spent(), o.model, r.QP.X
	o.items, o.candidates, o.reserve, o.guess = o.items[:0], o.candidates[:0], o.reserve[:0], o.guess[:0]
	for j, state := range r.State {
		if state.Selected() {
			o.items = append(o.items, j)
		} else if x[j] != 0 && math.Abs(x[j]) >= m.MinBuy[j]/2 {
			o.candidates = append(o.candidates, j)
		} else if state == relax.Free && m.Counts != nil {
			o.reserve = append(o.reserve, j)
		}
	}
	slices.SortFunc(o.reserve, func(a, b int) int { return cmp.Compare(r.ReducedCost[a], r.ReducedCost[b]) })
	slices.SortFunc(o.candidates, func(a, b int) int {
		return cmp.Or(cmp.Compare(r.Indicator(b), r.Indicator(a)), cmp.Compare(x[b]*x[b]*m.Unit[b], x[a]*x[a]*m.Unit[a]))
	})
	o.items = o.tally.Extend(o.items, o.candidates, o.reserve, m.K)
	for _, j := range o.items {
		o.guess = append(o.guess, x[j])
	}
	o.meter.Spend((len(x) + 20*(len(o.candidates)+len(o.reserve))) * pace.Scalar)
	o.selection.Fit(m, o.items, o.guess, "tree")
	o.due = o.meter.Spent() + roundingShare*(o.meter.Spent()-start)
}

// eliminateBackward drops the smallest weights a few at a time, and lets the others
// make up for them, until k are left. That beats rounding where the weights hedge each
// other. It leaves the relaxation as it was, but for the need to solve it again.
func (o *rounder) eliminateBackward(r *relax.Relaxation) {
	start, m, x := o.meter.Spent(), o.model, r.QP.X
	r.Save(&o.before)
	for j, state := range r.State {
		if state == relax.Free && x[j] == 0 {
			r.Set(j, relax.Out)
		}
	}
	r.SetLambda(0)
	for r.QP.Solve() != qp.Infeasible {
		o.candidates = o.candidates[:0]
		for _, j := range r.QP.Support() {
			if r.State[j] == relax.Free {
				o.candidates = append(o.candidates, j)
			}
		}
		excess := len(o.candidates) - r.Remaining
		if excess <= 0 {
			o.round(r)
			break
		}
		slices.SortFunc(o.candidates, func(a, b int) int { return cmp.Compare(x[a]*x[a]*m.Unit[a], x[b]*x[b]*m.Unit[b]) })
		o.meter.Spend(20 * len(o.candidates) * pace.Scalar)
		for _, j := range o.candidates[:1+excess/eliminationBatch] {
			r.Set(j, relax.Out)
		}
	}
	r.Restore(&o.before)
	o.eliminationDue = o.meter.Spent() + roundingShare/2*(o.meter.Spent()-start)
}
