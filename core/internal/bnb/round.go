package bnb

import (
	"cmp"
	"math"
	"slices"

	"dashqp/core/internal/best"
	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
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
	// due is the meter reading from which another try is affordable.
	due            int64
	items, hopeful []int
	guess          []float64
}

func newRounder(m *model.Model, pool *best.Pool, meter *pace.Meter) *rounder {
	return &rounder{model: m, meter: meter, selection: relax.NewSelection(pool, meter), longOnly: slices.Min(m.Lower) == 0}
}

func (o *rounder) isDue() bool { return o.meter.Spent() >= o.due }

// used counts the undecided items with a weight.
func (o *rounder) used(r *relax.Relaxation) (count int) {
	for j, state := range r.State {
		if state == relax.Free && r.QP.X[j] != 0 && !r.QP.Negligible(j) {
			count++
		}
	}
	o.meter.Spend(len(r.State) * pace.Scalar / 2)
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
