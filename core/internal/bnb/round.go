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

// roundingShare is the part of a search's work that goes to rounding.
const roundingShare = 16

// rounder turns relaxations into answers.
type rounder struct {
	model     *model.Model
	meter     *pace.Meter
	selection *relax.Selection
	longOnly  bool
	// Another try of each kind is affordable from these meter readings.
	due, thinningDue int64
	before           relax.Snapshot
	items, hopeful   []int
	guess            []float64
}

func newRounder(m *model.Model, pool *incumbent.Pool, meter *pace.Meter) *rounder {
	return &rounder{model: m, meter: meter, selection: relax.NewSelection(pool, meter), longOnly: slices.Min(m.Lower) == 0}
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

// isAnswer reports whether the relaxation's point meets k and the minimum buys.
func (o *rounder) isAnswer(r *relax.Relaxation) bool {
	if o.used(r) > r.Places {
		return false
	}
	for j, least := range o.model.MinBuy {
		if math.Abs(r.QP.X[j]) < least*(1-1e-9) && (r.State[j] == relax.In || !r.QP.Negligible(j)) {
			return false
		}
	}
	return true
}

// round fits the selected items together with the largest of the undecided.
func (o *rounder) round(r *relax.Relaxation) {
	start, m, x := o.meter.Spent(), o.model, r.QP.X
	o.items, o.hopeful, o.guess = o.items[:0], o.hopeful[:0], o.guess[:0]
	for j, state := range r.State {
		if state.Selected() {
			o.items = append(o.items, j)
		} else if x[j] != 0 && math.Abs(x[j]) >= m.MinBuy[j]/2 {
			o.hopeful = append(o.hopeful, j)
		}
	}
	slices.SortFunc(o.hopeful, func(a, b int) int {
		return cmp.Or(cmp.Compare(r.Share(b), r.Share(a)), cmp.Compare(x[b]*x[b]*m.Unit[b], x[a]*x[a]*m.Unit[a]))
	})
	o.items = append(o.items, o.hopeful[:min(r.Places, len(o.hopeful))]...)
	for _, j := range o.items {
		o.guess = append(o.guess, x[j])
	}
	o.meter.Spend((len(x) + 20*len(o.hopeful)) * pace.Scalar)
	o.selection.Fit(m, o.items, o.guess, "tree")
	o.due = o.meter.Spent() + roundingShare*(o.meter.Spent()-start)
}

// thin drops the smallest weights a few at a time, and lets the others make up
// for them, until k are left. That beats rounding where the weights hedge each
// other. It leaves the relaxation as it was, but for the need to solve it again.
func (o *rounder) thin(r *relax.Relaxation) {
	start, m, x := o.meter.Spent(), o.model, r.QP.X
	r.Save(&o.before)
	for j, state := range r.State {
		if state == relax.Free && x[j] == 0 {
			r.Set(j, relax.Out)
		}
	}
	r.SetPrice(0)
	for r.QP.Solve() != qp.Infeasible {
		o.hopeful = o.hopeful[:0]
		for _, j := range r.QP.Support() {
			if r.State[j] == relax.Free {
				o.hopeful = append(o.hopeful, j)
			}
		}
		excess := len(o.hopeful) - r.Places
		if excess <= 0 {
			o.round(r)
			break
		}
		slices.SortFunc(o.hopeful, func(a, b int) int { return cmp.Compare(x[a]*x[a]*m.Unit[a], x[b]*x[b]*m.Unit[b]) })
		o.meter.Spend(20 * len(o.hopeful) * pace.Scalar)
		for _, j := range o.hopeful[:1+excess/8] {
			r.Set(j, relax.Out)
		}
	}
	r.Restore(&o.before)
	o.thinningDue = o.meter.Spent() + roundingShare/2*(o.meter.Spent()-start)
}
