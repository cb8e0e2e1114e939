package heuristic

import (
	"slices"

	"dashqp/core/internal/linalg"
	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
)

// slot is a selected column, or a slack.
type slot struct {
	column            int
	weight, low, high float64
	// free is set if the weight follows the others, and not if it is on a bound.
	free bool
}

// tableau is M swept on the free slots, with a row for each slot. It prices any
// swap in O(1), and a move costs O(slots × columns).
type tableau struct {
	*penalised
	slots []slot
	rows  linalg.Matrix
	// slope is half the gradient of each column that is not free, and curve the
	// swept diagonal.
	slope, curve []float64
	objective    float64
	pending      sweeps
	spare        []float64
}

func newTableau(f *penalised) *tableau {
	n := len(f.low)
	return &tableau{penalised: f, slope: make([]float64, n), curve: make([]float64, n), spare: make([]float64, n)}
}

// load starts from the given slots, none of them free.
func (t *tableau) load(slots []slot) {
	n := len(t.low)
	t.slots = append(t.slots[:0], slots...)
	model.Reshape(&t.rows, len(slots), n)
	t.pending.reset(n)
	copy(t.curve, t.diag)
	clear(t.slope)
	linalg.Axpy(-1, t.linear, t.slope)
	for i, s := range slots {
		t.row(t.rows.Row(i), s.column)
		linalg.Axpy(s.weight, t.rows.Row(i), t.slope)
	}
	t.objective = t.constant
	for _, s := range slots {
		t.objective += s.weight * (t.slope[s.column] - t.linear[s.column])
	}
	for i, s := range slots {
		if s.weight > s.low && s.weight < s.high {
			t.release(i)
		}
		if len(t.pending.steps) == 32 {
			t.flush()
		}
	}
	t.flush()
	t.fixInfeasibleSlots()
}

// fixInfeasibleSlots puts back the free slots that have passed a bound, as they do when
// the start misses a row.
func (t *tableau) fixInfeasibleSlots() {
	isInfeasible := func(s slot) bool { return s.free && (s.weight < s.low || s.weight > s.high) }
	for i := slices.IndexFunc(t.slots, isInfeasible); i >= 0; i = slices.IndexFunc(t.slots, isInfeasible) {
		s := &t.slots[i]
		bound := min(max(s.weight, s.low), s.high)
		t.pivot(i, t.current(i))
		t.move(i, t.current(i), bound-s.weight)
		s.weight = bound
		t.flush()
	}
}

// current returns slot i's row with the pending pivots applied, in spare memory.
func (t *tableau) current(i int) []float64 {
	copy(t.spare, t.rows.Row(i))
	t.pending.apply(t.slots[i].column, t.spare)
	t.meter.Spend(len(t.spare) * (len(t.pending.steps) + 2))
	return t.spare
}

// move shifts fixed slot i, whose row is given, and lets the free slots follow.
func (t *tableau) move(i int, row []float64, by float64) {
	column := t.slots[i].column
	t.objective += by * (2*t.slope[column] + by*row[column])
	t.slots[i].weight += by
	linalg.Axpy(by, row, t.slope)
	for k := range t.slots {
		if s := &t.slots[k]; s.free {
			s.weight -= by * row[s.column]
			t.slope[s.column] = 0
		}
	}
	t.meter.Spend(len(row) + len(t.slots)*pace.Scalar)
}

// release moves slot i to where its gradient is 0, and frees it. A slot that
// depends on the free ones stays fixed.
func (t *tableau) release(i int) {
	row, column := t.current(i), t.slots[i].column
	if row[column] > 4*ridge {
		t.move(i, row, -t.slope[column]/row[column])
		t.pivot(i, row)
	}
}

func (t *tableau) pivot(i int, row []float64) {
	s := &t.slots[i]
	s.free = !s.free
	t.pending.add(s.column, row, s.free)
	t.pending.applyToDiagonal(t.curve)
	t.slope[s.column] = 0
	t.meter.Spend(len(row) * pace.Scalar / 2)
}

func (t *tableau) flush() {
	if len(t.pending.steps) == 0 {
		return
	}
	for i, s := range t.slots {
		t.pending.apply(s.column, t.rows.Row(i))
		t.meter.Spend((t.rows.Cols + 2*pace.Scalar) * (len(t.pending.steps) + 1))
	}
	t.pending.reset(t.rows.Cols)
}

// appendSlot gives a column a fixed slot at the weight 0.
func (t *tableau) appendSlot(column int) {
	row, weights := t.spare, model.Resize(t.pending.weights, len(t.slots))
	t.row(row, column)
	for i, s := range t.slots {
		weights[i] = 0
		if s.free {
			weights[i] = -row[s.column]
		}
	}
	for i, w := range weights {
		if w != 0 {
			linalg.Axpy(w, t.rows.Row(i), row)
			t.meter.Spend(2 * len(row))
		}
	}
	for i, s := range t.slots {
		row[s.column] = t.rows.At(i, column)
	}
	t.curve[column] = row[column]
	t.slots = append(t.slots, slot{column: column})
	t.rows.Data = append(t.rows.Data, row...)
	t.rows.Rows++
}

// moveTo makes the net pivots that lead to the given slots: the present ones,
// and perhaps a new one. Items that end at 0 lose their slot.
func (t *tableau) moveTo(target []slot) {
	if len(target) > len(t.slots) {
		t.appendSlot(target[len(t.slots)].column)
	}
	for i, to := range target {
		if t.slots[i].free && !to.free {
			t.pivot(i, t.current(i))
		}
	}
	for i, to := range target {
		s := &t.slots[i]
		s.low, s.high = to.low, to.high
		if !to.free && s.weight != to.weight {
			t.move(i, t.current(i), to.weight-s.weight)
			s.weight = to.weight
		}
	}
	for i, to := range target {
		if to.free && !t.slots[i].free {
			t.release(i)
		}
	}
	for i, s := range slices.Backward(t.slots) {
		if s.weight == 0 && !s.free && t.mayLeave(s.column) {
			t.removeSlot(i)
		}
	}
	t.flush()
}

func (t *tableau) mayLeave(column int) bool { return column < t.Size() && !t.Hold[column] }

func (t *tableau) removeSlot(i int) {
	last := len(t.slots) - 1
	t.slots[i] = t.slots[last]
	copy(t.rows.Row(i), t.rows.Row(last))
	t.slots, t.rows.Rows, t.rows.Data = t.slots[:last], last, t.rows.Data[:last*t.rows.Stride]
}
