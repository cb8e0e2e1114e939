package heuristic

import (
	"math"

	"dashqp/core/internal/linalg"
	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
)

// swap drops a slot and adds a column. Either may be −1.
type swap struct {
	slot, column int
	// weight is a guess at the new column's, and change at the objective's.
	weight, change float64
}

// trial finds what a swap is really worth, bounds included, by an active-set
// method on the slots alone. It leaves the tableau as it is.
type trial struct {
	slots        []slot
	slope, curve []float64
	// change is by how much the objective differs from the tableau's.
	change    float64
	row, path []float64
	pivots    sweeps
}

// leg is one fixed slot's part in a move.
type leg struct {
	slot   int
	target float64
}

func (r *trial) run(t *tableau, s swap) {
	r.slots = append(r.slots[:0], t.slots...)
	if s.column >= 0 {
		low, high := t.rangeOf(s.column, s.weight)
		r.slots = append(r.slots, slot{column: s.column, low: low, high: high})
	}
	n := len(r.slots)
	for _, v := range [...]*[]float64{&r.slope, &r.curve, &r.row, &r.path} {
		*v = model.Resize(*v, n)
	}
	for i, s := range r.slots {
		r.slope[i], r.curve[i] = t.slope[s.column], t.curve[s.column]
	}
	r.change = 0
	r.pivots.reset(n)
	legs := make([]leg, 0, 2)
	if s.slot >= 0 {
		if r.slots[s.slot].free {
			r.pivot(t, s.slot)
		}
		r.slots[s.slot].low, r.slots[s.slot].high = 0, 0
		legs = append(legs, leg{s.slot, 0})
	}
	if s.column >= 0 {
		legs = append(legs, leg{n - 1, s.weight})
	}
	// Both move at once, since the other weights then have least to make up for.
	for arrived := false; !arrived; {
		arrived = r.advance(t, legs)
	}
	r.optimise(t)
}

// optimise moves the fixed slot that gains most, until none gains.
func (r *trial) optimise(t *tableau) {
	negligible := -negligibleGain * math.Abs(t.objective)
	for range 20 + 2*len(r.slots) {
		next, gain := leg{slot: -1}, negligible
		for i := range r.slots {
			s := &r.slots[i]
			if s.free || r.slope[i] >= 0 && s.weight <= s.low || r.slope[i] <= 0 && s.weight >= s.high {
				continue
			}
			to := min(max(s.weight-r.slope[i]/max(r.curve[i], ridge), s.low), s.high)
			if by := to - s.weight; by*(2*r.slope[i]+by*r.curve[i]) < gain {
				next, gain = leg{i, to}, by*(2*r.slope[i]+by*r.curve[i])
			}
		}
		t.meter.Spend(len(r.slots) * pace.Scalar)
		if next.slot < 0 {
			return
		}
		s := &r.slots[next.slot]
		if r.advance(t, []leg{next}) && s.weight > s.low && s.weight < s.high && r.curve[next.slot] > 4*ridge {
			r.pivot(t, next.slot)
		}
	}
}

// advance moves fixed slots towards their targets while the free ones follow.
// If one of those reaches a bound first, it is fixed, and advance reports false.
func (r *trial) advance(t *tableau, legs []leg) (arrived bool) {
	clear(r.path)
	for _, l := range legs {
		linalg.Axpy(l.target-r.slots[l.slot].weight, r.rowOf(t, l.slot), r.path)
	}
	share, blocker, bound := 1.0, -1, 0.0
	for i := range r.slots {
		if s := &r.slots[i]; s.free && r.path[i] != 0 {
			if to := s.weight - share*r.path[i]; to < s.low {
				share, blocker, bound = max(0, (s.weight-s.low)/r.path[i]), i, s.low
			} else if to > s.high {
				share, blocker, bound = max(0, (s.weight-s.high)/r.path[i]), i, s.high
			}
		}
	}
	for _, l := range legs {
		s := &r.slots[l.slot]
		by := share * (l.target - s.weight)
		r.change += by * (2*r.slope[l.slot] + share*r.path[l.slot])
		s.weight += by
		if blocker < 0 {
			s.weight = l.target
		}
	}
	for i := range r.slots {
		if s := &r.slots[i]; s.free {
			s.weight -= share * r.path[i]
		} else {
			r.slope[i] += share * r.path[i]
		}
	}
	t.meter.Spend((2*len(r.slots) + 20) * pace.Scalar)
	if blocker >= 0 {
		r.slots[blocker].weight = bound
		r.pivot(t, blocker)
	}
	return blocker < 0
}

// rowOf is slot i's row among the slots, with the trial's pivots applied.
func (r *trial) rowOf(t *tableau, i int) []float64 {
	if i < len(t.slots) {
		from := t.rows.Row(i)
		for k := range r.slots {
			r.row[k] = from[r.slots[k].column]
		}
	} else {
		column := r.slots[i].column
		for k := range t.slots {
			r.row[k] = t.rows.At(k, column)
		}
		r.row[i] = t.curve[column]
	}
	r.pivots.apply(i, r.row)
	t.meter.Spend((len(r.row) + pace.Scalar) * (pace.Scalar + len(r.pivots.steps)))
	return r.row
}

func (r *trial) pivot(t *tableau, i int) {
	s := &r.slots[i]
	s.free, r.slope[i] = !s.free, 0
	r.pivots.add(i, r.rowOf(t, i), s.free)
	r.pivots.applyToDiagonal(r.curve)
}
