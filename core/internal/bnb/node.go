package bnb

import (
	"math"

	"dashqp/core/internal/pace"
	"dashqp/core/internal/qp"
	"dashqp/core/internal/relax"
)

const (
	// A bound is worked on while it can gain this share of its way to the cutoff.
	// The root's is reported, and rules items out for the whole tree.
	nodePatience, rootPatience = 0.3, 0.003
	// mostBoldness is how many nodes' worth of work an enumeration may take at most.
	// One within earlyShare of that is tried before the node is even bounded.
	mostBoldness, earlyShare = 8, 0.15
)

// visit bounds the current node, and returns the item to branch on if its fate
// is Branched.
func (t *tree) visit() (item int, fate Fate) {
	r, start, worthwhile := t.relaxed, t.meter.Spent(), nodePatience
	if t.current.depth == 0 {
		worthwhile = rootPatience
	} else if t.enumerate(earlyShare) {
		return -1, Enumerated
	}
	for {
		if r.Places == 0 {
			t.leaveOutUndecided()
		}
		closed := t.relax(worthwhile)
		if t.current.depth == 0 {
			t.rememberRoot()
		}
		if closed {
			return -1, t.closedFate()
		}
		if t.isWithinRounding() && t.closeOnObservations() {
			return -1, Pruned
		}
		if t.rounder.isAnswer(r) {
			if t.settle() {
				return -1, Solved
			}
		} else if t.rounder.isDue() {
			t.rounder.round(r)
		}
		if t.alone && t.meter.Spent() >= t.rounder.thinningDue && t.rounder.used(r) > r.Places {
			t.rounder.thin(r)
			r.QP.Solve()
		}
		if !t.fix() {
			break
		}
	}
	t.nodeWork += (float64(t.meter.Spent()-start) - t.nodeWork) / float64(min(t.visited+1, 64))
	if t.enumerate(1) {
		return -1, Enumerated
	}
	if t.visited < 64 || t.visited%8 == 0 {
		t.noteImportance()
	}
	item = t.chooseItem()
	switch {
	case item >= 0:
		return item, Branched
	case t.closeOnObservations() || t.closeOnCurvature() || t.closeFromColdStart():
		return -1, Solved
	}
	return -1, Unresolved
}

// closeOnCurvature tries the bound that needs no allowance for cancellation.
func (t *tree) closeOnCurvature() bool {
	t.current.bound = max(t.current.bound, t.relaxed.CurvatureBound())
	return t.current.bound >= t.pool.Cutoff()
}

// closeFromColdStart solves the node again from 0. A warm start may have drifted far
// along a flat direction, where the allowance for rounding is large.
func (t *tree) closeFromColdStart() bool {
	t.relaxed.QP.Restart()
	return t.relax(0) || t.rounder.isAnswer(t.relaxed) && t.settle()
}

// isWithinRounding reports whether the bound may fall short of the cutoff only by
// its allowance for rounding, and by the rounding that this allows for.
func (t *tree) isWithinRounding() bool {
	return t.relaxed.Bound+2*t.relaxed.Rounding >= t.pool.Cutoff()
}

// closeOnObservations bounds the node by a fit of all its items to the data, if
// the model has data, and reports whether that closes it.
func (t *tree) closeOnObservations() bool {
	count := t.model.K - t.relaxed.Places + t.relaxed.Undecided
	if t.model.Observations == nil || count > max(t.model.K, t.model.Observations.Count()) {
		return false
	}
	items := make([]int, 0, count)
	for j, state := range t.relaxed.State {
		if state != relax.Out {
			items = append(items, j)
		}
	}
	t.current.bound = max(t.current.bound, t.rounder.selection.BoundOnObservations(t.model, items, "tree"))
	return t.current.bound >= t.pool.Cutoff()
}

// enumerate closes the node by trying every choice, if that takes no more than
// the given share of the work that is allowed for it. The allowance shrinks when
// the box matters so much that too many choices need a QP.
func (t *tree) enumerate(share float64) (closed bool) {
	r := t.relaxed
	if r.Places < 1 || !t.pool.Found() {
		return false
	}
	allowed := t.boldness * t.nodeWork
	work := enumerationWork(r.Undecided, t.model.K-r.Places, r.Places)
	if work > share*allowed {
		t.boldness = min(t.boldness*1.001, mostBoldness)
		return false
	}
	if !t.enumerator.run(r, int64(2*work+2*t.nodeWork)) {
		t.boldness *= 0.85
		return false
	}
	t.boldness = min(t.boldness*1.1, mostBoldness)
	t.current.bound = max(t.current.bound, t.enumerator.bound)
	return true
}

// relax solves the relaxation and reports whether that closes the node.
func (t *tree) relax(worthwhile float64) bool {
	t.relaxed.Solve(t.pool.Cutoff(), worthwhile)
	t.current.bound = max(t.current.bound, t.relaxed.Bound)
	return t.current.bound >= t.pool.Cutoff()
}

func (t *tree) closedFate() Fate {
	if math.IsInf(t.current.bound, 1) {
		return Infeasible
	}
	return Pruned
}

// settle offers a relaxation that is itself an answer, and reports whether it is
// the node's best.
func (t *tree) settle() bool {
	t.rounder.round(t.relaxed)
	if t.current.bound >= t.pool.Cutoff() || t.pool.Unbounded {
		return true
	}
	solver := t.relaxed.QP
	usual := solver.Tolerance
	solver.Tolerance = qp.Tight
	closed := t.relax(0.01)
	solver.Tolerance = usual
	return closed
}

func (t *tree) leaveOutUndecided() {
	for j, state := range t.relaxed.State {
		if state == relax.Free {
			t.relaxed.Set(j, relax.Out)
		}
	}
}

// fix decides every item for which the certificate rules out one side, and
// reports whether that changed the relaxation's answer.
func (t *tree) fix() (changed bool) {
	r, cutoff := t.relaxed, t.pool.Cutoff()
	if r.Bound >= cutoff {
		return true
	}
	// A quick test spares most items the exact one.
	low, high := r.Undecisive(cutoff)
	for j, state := range r.State {
		if state != relax.Free || r.Worth[j] > low && r.Worth[j] < high {
			continue
		}
		if in, out := r.BoundIf(j); in >= cutoff {
			t.close(in)
			changed = changed || r.QP.X[j] != 0
			r.Set(j, relax.Out)
		} else if out >= cutoff {
			t.close(out)
			changed = changed || r.Share(j) < 1 || r.Places == 1
			r.Set(j, relax.In)
		}
	}
	t.meter.Spend(len(r.State) * pace.Scalar)
	return changed
}

// chooseItem picks the item to branch on, or −1 if nothing is left to decide.
func (t *tree) chooseItem() int {
	r := t.relaxed
	if item := t.mostTorn(); item >= 0 {
		return item
	}
	for j, state := range r.State {
		least := t.model.MinBuy[j]
		if state == relax.In && math.Abs(r.QP.X[j]) < least || state == relax.Free && (least > 0 || r.Places < r.Undecided) {
			return j
		}
	}
	return -1
}

// mostTorn is the item whose two children both move the relaxation most: a large
// weight that fills little of a place. While there are places for all, only a
// broken minimum buy counts.
func (t *tree) mostTorn() int {
	r, m := t.relaxed, t.model
	crowded := t.rounder.used(r) > r.Places
	item, highest := -1, 0.0
	for _, j := range r.QP.Support() {
		size, state := math.Abs(r.QP.X[j]), r.State[j]
		broken := size < m.MinBuy[j] && (state == relax.Free || state == relax.In)
		if !broken && (state != relax.Free || !crowded) {
			continue
		}
		score := size * size * m.Unit[j]
		if state == relax.Free {
			score *= 1.03 - r.Share(j)
		}
		if score > highest {
			item, highest = j, score
		}
	}
	t.meter.Spend(4 * len(r.QP.Support()) * pace.Scalar)
	return item
}
