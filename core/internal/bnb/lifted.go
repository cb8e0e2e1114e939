package bnb

import (
	"math"

	"dashqp/core/internal/dnn"
)

const (
	// A search has stalled if its gap is more than stalledReviews times its rise since the last review.
	stalledReviews = 6
	// The doubly non-negative bound takes about liftedRootSteps at the root. That may cost as much as the
	// search so far, or up to mostLiftingOutlay times as much as the gap nears the whole objective.
	liftedRootSteps, mostLiftingOutlay = 50, 16
	// mostLifted is the most items for it: a step then takes about a tenth of a second.
	mostLifted = 800
	// worthLifting is the share of the gap that its root must close to start a new tree, unless
	// that is more than stalledReviews would close.
	worthLifting = 0.5
	// It is worked on while it can gain liftedPatience of its way to the cutoff, at the root and
	// at nodes with a gap above remoteGap. Nearer to a proof it only matters whether a node closes.
	liftedPatience, remoteGap = 0.1, 0.25
)

// liftReview is what a search knows about its need for the doubly non-negative bound.
type liftReview struct {
	// bound is the search's at the present tree's last review.
	bound           float64
	running, failed bool
}

// considerLifting starts a tree with the doubly non-negative bound if the present one has
// stalled after the given work, and the new root alone does better. It reports whether
// there is a new tree.
func (s *Solver) considerLifting(work int64) bool {
	old, bound := s.tree, s.Bound()
	gap, rise := s.pool.Objective-bound, bound-s.lifting.bound
	s.lifting.bound = bound
	if s.lifting.failed || !s.pool.Found() || !(gap > stalledReviews*rise) || !dnn.Applies(old.model) {
		return false
	}
	items, dropped := old.survivors()
	affordable := float64(work) * max(1, mostLiftingOutlay*min(1, s.pool.Gap(bound)))
	if len(items) == 0 || len(items) > mostLifted || float64(liftedRootSteps*dnn.StepWork(len(items))) > affordable {
		return false
	}
	if s.failedTunings == 0 && (!old.hasSplit || s.onlyEven) {
		// A tuned split costs less and keeps the nodes cheap, so it has the first try.
		s.considerRestart(int64(affordable))
		if s.tree != old {
			return true
		}
	}
	next := newTree(old.model.Subset(items, s.meter), old.splitOf(items), s)
	s.lifting.running = true
	root := next.lift(func(bound float64) { s.floor = max(s.floor, min(bound, dropped, s.dropped)) })
	s.lifting.running = false
	s.lifting.failed = !(root-bound > min(worthLifting*gap, stalledReviews*max(rise, 0)))
	if !s.lifting.failed {
		next.queue.nodes[0].bound = max(next.queue.nodes[0].bound, root)
		s.startTree(next, dropped)
		s.screen()
	}
	return !s.lifting.failed
}

// screen replaces a lifted tree that has not started by one on fewer items, for as long
// as its root can rule out the rest.
func (s *Solver) screen() {
	s.lifting.running = true
	defer func() { s.lifting.running = false }()
	for old := s.tree; old.canLift(); old = s.tree {
		core, dropped := old.lifted.Screen()
		if core == nil {
			return
		}
		next := newTree(old.model.Subset(core, s.meter), old.splitOf(core), s)
		next.queue.nodes[0].bound = max(old.queue.nodes[0].bound, next.lift(nil))
		s.startTree(next, dropped)
	}
}

// lift gives a new tree's nodes the doubly non-negative bound. It solves the root, as a start for
// all of them, and returns that bound. onBound, if set, hears those on the way.
func (t *tree) lift(onBound func(bound float64)) float64 {
	r, bound := t.relaxed, math.Inf(-1)
	t.lifted = dnn.New(t.model, t.meter)
	t.lifted.OnBound = onBound
	if t.canLift() {
		r.Solve(t.pool.Cutoff(), nodePatience)
		bound = t.lifted.Solve(r, t.pool.Cutoff(), liftedPatience)
	}
	t.lifted.OnBound = r.OnBound
	return bound
}

// keptNodes is how many of the lowest nodes are not for other threads. Those of a lifted tree
// decide its bound, and only this thread has their parent's iterate.
func (t *tree) keptNodes() int {
	if t.lifted == nil {
		return 0
	}
	return 2
}

func (t *tree) canLift() bool {
	r := t.relaxed
	return t.lifted != nil && min(r.Remaining, r.Undecided) >= 2 && t.pool.Found() && (r.Undecided > r.Remaining || t.model.HasMinimumBuy())
}

// boundLifted tries the doubly non-negative bound on the current node. Unless that closes
// it, it proposes an item to branch on, or −1.
func (t *tree) boundLifted() (item int, closed bool) {
	if !t.canLift() {
		return -1, false
	}
	leastGain := math.Inf(1)
	if t.pool.Gap(t.current.bound) > remoteGap {
		leastGain = liftedPatience
	}
	t.lifted.Solve(t.relaxed, t.pool.Cutoff(), leastGain)
	return t.lifted.BranchingItem(), t.current.bound >= t.pool.Cutoff()
}
