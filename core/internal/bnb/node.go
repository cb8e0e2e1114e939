package bnb

import (
	"math"

	"dashqp/core/internal/pace"
	"dashqp/core/internal/qp"
	"dashqp/core/internal/relax"
)

// visit bounds the current node, and returns the item to branch on if its fate
// is Branched.
func (t *tree) visit() (item int, fate Fate) {
	r := t.relaxed
	// The root's bound is reported and fixes items for the whole tree.
	worthwhile := 0.1
	if t.current.depth == 0 {
		worthwhile = 0.003
	}
	for {
		if r.Places == 0 {
			t.leaveOutUndecided()
		}
		if t.relax(worthwhile) {
			return -1, t.closedFate()
		}
		if t.rounder.isAnswer(r) {
			if t.settle() {
				return -1, Solved
			}
		} else if t.rounder.isDue() {
			t.rounder.round(r)
		}
		if !t.fix() {
			break
		}
	}
	if item = t.chooseItem(); item < 0 {
		return -1, Unresolved
	}
	return item, Branched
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
	for j, state := range r.State {
		if state != relax.Free {
			continue
		}
		if in, out := r.BoundIf(j); in >= cutoff {
			t.close(in)
			changed = changed || r.QP.X[j] != 0
			r.Set(j, relax.Out)
			if t.current.depth == 0 {
				t.ruledOut++
			}
		} else if out >= cutoff {
			t.close(out)
			changed = changed || r.Share(j) < 1 || r.Places == 1
			r.Set(j, relax.In)
		}
	}
	t.meter.Spend(len(r.State) * pace.Scalar)
	return changed
}

// chooseItem picks the undecided item whose loss would hurt most. While there
// are places for all, only a broken minimum buy is worth a branch. It returns −1
// if nothing is left to decide.
func (t *tree) chooseItem() int {
	r, m := t.relaxed, t.model
	x := r.QP.X
	crowded := t.rounder.used(r) > r.Places
	item, highest := -1, -1.0
	for j, state := range r.State {
		size := math.Abs(x[j])
		small := size < m.MinBuy[j] && (size > 0 || state == relax.In)
		if state != relax.Free && (state != relax.In || !small) {
			continue
		}
		if state == relax.Free && m.MinBuy[j] == 0 && r.Places >= r.Undecided {
			continue
		}
		score := size * size * m.Unit[j]
		if !crowded && !small {
			score *= 1e-30
		}
		if score > highest {
			item, highest = j, score
		}
	}
	t.meter.Spend(len(r.State) * pace.Scalar)
	return item
}
