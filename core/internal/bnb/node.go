package bnb

import (
	"math"

	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/qp"
	"dashqp/core/internal/relax"
)

// visit bounds the current node, and returns the item to branch on if its fate
// is Branched.
func (t *tree) visit() (item int, fate Fate) {
	r, start, leastGain := t.relaxed, t.meter.Spent(), nodePatience
	isRoot := t.current.item < 0
	if isRoot {
		leastGain = rootPatience
	} else if t.enumerate(earlyShare) {
		return -1, Enumerated
	}
	for {
		if !t.propagateCounts() || !t.meetsSignLimits() {
			t.current.bound = math.Inf(1)
			return -1, Infeasible
		}
		if r.Remaining == 0 {
			t.leaveOutUndecided()
		}
		closed := t.relax(leastGain)
		if isRoot {
			t.rememberRoot()
		}
		if closed {
			return -1, t.closedFate()
		}
		if t.isWithinRounding() && t.closeOnObservations() {
			return -1, Pruned
		}
		if t.rounder.isAnswer(r) {
			if t.closeIfSolved() {
				return -1, Solved
			}
			if t.isEmpty != nil && t.isEmpty(t.model.OriginsOf(t.openItems())) {
				t.current.bound = math.Inf(1)
				return -1, Infeasible
			}
		} else if t.rounder.isDue() {
			t.rounder.round(r)
		}
		if t.needsHeuristic && t.meter.Spent() >= t.rounder.eliminationDue && t.rounder.used(r) > r.Remaining {
			t.rounder.eliminateBackward(r)
			r.QP.Solve()
		}
		if !t.fixByReducedCost() {
			break
		}
	}
	if t.current.depth == 0 {
		t.rootWork = t.meter.Spent() - start
		if t.signBranch != nil {
			return firstSignChild, Branched
		}
	}
	item, closed := t.boundLifted()
	t.nodeWork += (float64(t.meter.Spent()-start) - t.nodeWork) / float64(min(t.visited+1, nodeWorkWindow))
	if closed {
		return -1, Pruned
	}
	if t.enumerate(1) {
		return -1, Enumerated
	}
	if t.visited < sampledFirst || t.visited%sampledEvery == 0 {
		t.noteSplitWeights()
	}
	if item < 0 && t.tighten != nil && t.mostFractional() < 0 {
		if item, closed = t.boundTightened(); closed {
			return -1, Solved
		}
	}
	if item < 0 {
		item = t.chooseItem()
	}
	switch {
	case item >= 0:
		return item, Branched
	case t.closeOnSegments() || t.closeOnObservations() || t.closeOnCurvature() || t.closeFromColdStart():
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
	return t.relax(0) || t.rounder.isAnswer(t.relaxed) && t.closeIfSolved()
}

// isWithinRounding reports whether the bound may fall short of the cutoff only by
// its allowance for rounding, and by the rounding that this allows for.
func (t *tree) isWithinRounding() bool {
	return t.relaxed.Bound+2*t.relaxed.Rounding >= t.pool.Cutoff()
}

// closeOnObservations bounds the node by a fit of all its items to the data, if
// the model has data, and reports whether that closes it.
func (t *tree) closeOnObservations() bool {
	count := t.model.K - t.relaxed.Remaining + t.relaxed.Undecided
	if t.model.Observations == nil || count > max(t.model.K, t.model.Observations.Count()) {
		return false
	}
	t.current.bound = max(t.current.bound, t.rounder.selection.BoundOnObservations(t.model, t.openItems(), "tree"))
	return t.current.bound >= t.pool.Cutoff()
}

// closeOnSegments solves a leaf with its caps as exact rows, where the relaxation only prices them.
func (t *tree) closeOnSegments() bool {
	items := t.openItems()
	if !t.model.HasKinks() || len(items) == 0 || mostSegments*len(items) > model.LargestSquare {
		return false
	}
	t.current.bound = max(t.current.bound, t.rounder.selection.Bound(t.model, items, t.relaxed.State, "tree"))
	return t.current.bound >= t.pool.Cutoff() || t.pool.Unbounded
}

// openItems lists those that are not Out.
func (t *tree) openItems() (items []int) {
	for j, state := range t.relaxed.State {
		if state != relax.Out {
			items = append(items, j)
		}
	}
	return items
}

// enumerate closes the node by trying every choice, if that takes no more than
// the given share of the work that is allowed for it. The allowance shrinks when
// the box matters so much that too many choices need a QP.
func (t *tree) enumerate(share float64) (closed bool) {
	r := t.relaxed
	if r.Remaining < 1 || !t.pool.Found() || t.model.HasKinks() {
		return false
	}
	allowed := t.enumerationAllowance * t.nodeWork
	work := enumerationWork(r.Undecided, t.model.K-r.Remaining, r.Remaining)
	if work > share*allowed {
		t.enumerationAllowance = min(t.enumerationAllowance*enumerationRecovery, mostEnumerationAllowance)
		return false
	}
	if !t.enumerator.run(r, int64(2*work+2*t.nodeWork)) {
		t.enumerationAllowance *= enumerationShrink
		return false
	}
	t.enumerationAllowance = min(t.enumerationAllowance*enumerationGrowth, mostEnumerationAllowance)
	t.current.bound = max(t.current.bound, t.enumerator.bound)
	return true
}

// relax solves the relaxation and reports whether that closes the node.
func (t *tree) relax(leastGain float64) bool {
	t.relaxed.Solve(t.pool.Cutoff(), leastGain)
	t.current.bound = max(t.current.bound, t.relaxed.Bound)
	return t.current.bound >= t.pool.Cutoff()
}

func (t *tree) closedFate() Fate {
	if math.IsInf(t.current.bound, 1) {
		return Infeasible
	}
	return Pruned
}

// closeIfSolved offers a relaxation that is itself an answer, and reports whether it is
// the node's best.
func (t *tree) closeIfSolved() bool {
	t.rounder.round(t.relaxed)
	if t.current.bound >= t.pool.Cutoff() || t.pool.Unbounded {
		return true
	}
	solver := t.relaxed.QP
	usual := solver.Tolerance
	solver.Tolerance = qp.Tight
	closed := t.relax(leafPatience)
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

// fixByReducedCost decides every item for which the certificate rules
// out one side, and reports whether that changed the relaxation's answer.
func (t *tree) fixByReducedCost() (changed bool) {
	r, cutoff := t.relaxed, t.pool.Cutoff()
	if r.Bound >= cutoff {
		return true
	}
	// A quick test spares most items the exact one.
	low, high := r.UnfixedRange(cutoff)
	countsSigns := r.CountsSigns()
	for j, state := range r.State {
		if state == relax.In && countsSigns {
			if signed := t.signedState(j, r.Bound); signed != relax.In {
				changed = changed || r.SignDoubt(j) > leastFraction
				r.Set(j, signed)
			}
		}
		if state != relax.Free || r.ReducedCost[j] > low && r.ReducedCost[j] < high {
			continue
		}
		if in, out := r.BoundIf(j); in >= cutoff {
			t.close(in)
			changed = changed || r.QP.X[j] != 0
			r.Set(j, relax.Out)
		} else if out >= cutoff {
			t.close(out)
			changed = changed || r.Indicator(j) < 1 || r.Remaining == 1
			r.Set(j, t.signedState(j, in))
		}
	}
	t.meter.Spend(len(r.State) * pace.Scalar)
	return changed
}

// chooseItem picks the item to branch on, or −1 if nothing is left to decide.
func (t *tree) chooseItem() int {
	r := t.relaxed
	if item := t.mostFractional(); item >= 0 {
		return item
	}
	for j, state := range r.State {
		least := t.model.MinBuy[j]
		// A priced cap can leave the sign in doubt although the weight is outside the gap.
		needsSign := math.Abs(r.QP.X[j]) < least || least > 0 && t.model.HasCaps() || r.CountsSigns()
		needsChoice := least > 0 || r.Remaining < r.Undecided || t.rounder.tally.CountsOf(j) != nil
		if state == relax.In && needsSign || state == relax.Free && needsChoice {
			return j
		}
	}
	return -1
}

// mostFractional is the item with the largest variance contribution times distance of its
// indicator from 1, so that both children move the relaxation. While the cardinality
// constraint holds, only a violated minimum buy or a count is branched on.
func (t *tree) mostFractional() int {
	r, m := t.relaxed, t.model
	exceedsK := t.rounder.used(r) > r.Remaining || r.Remaining < r.Undecided && r.IsPriced()
	item, highest := -1, 0.0
	for _, j := range r.QP.Support() {
		size, state := math.Abs(r.QP.X[j]), r.State[j]
		violated := size < m.MinBuy[j] && (state == relax.Free || state == relax.In)
		doubt := 0.0
		if state == relax.In && r.CountsSigns() {
			doubt = r.SignDoubt(j)
		}
		if !violated && doubt <= leastFraction && (state != relax.Free || !exceedsK && t.rounder.tally.CountsOf(j) == nil) {
			continue
		}
		score := size * size * m.Unit[j]
		if state == relax.Free {
			score *= fullIndicatorScore - r.Indicator(j)
		} else if !violated {
			score *= doubt
		}
		if score > highest {
			item, highest = j, score
		}
	}
	t.meter.Spend(4 * len(r.QP.Support()) * pace.Scalar)
	return item
}
