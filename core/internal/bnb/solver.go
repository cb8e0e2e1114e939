package bnb

import (
	"math"

	"dashqp/core/internal/incumbent"
	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
)

// Solver is the proof of one model. Its methods may be called while Run is paused.
//
// An easy problem ends in its first tree. On a harder one the search stops now
// and then, drops the items that the root rules out, and
// spends about as much again on a better split of Σ. It starts a new tree if
// that pays, and looks again as soon as that has a root, since one gain opens the way to the next.
type Solver struct {
	// HasHeuristic says that something else looks for answers, so that the search
	// need spend little on that.
	HasHeuristic bool
	// IsEmpty, if set, reports whether it is proven that the pool admits no point on the
	// given items of the problem as given. It is asked where the pool has refused a relaxation.
	IsEmpty func(items []int) bool
	// Tighten is needed if the model's objective is only a lower bound on the pool's rank.
	Tighten Tightener

	model *model.Model
	pool  *incumbent.Pool
	log   *Log
	meter *pace.Meter
	tree  *tree
	// floor is the best bound of earlier trees, and dropped the bound for the
	// selections with an item that the current tree's model lacks.
	floor, dropped float64
	// splitWeight is what the bound would gain from each item's d, by item of the
	// problem as given, summed over the trees so far.
	splitWeight map[int]float64
	// onlyEven is set while the split is the even one, which is cheap but weak.
	triedEven, onlyEven bool
	// remoteWork is the work that other threads have done on batches.
	remoteWork    int64
	failedTunings int
	lifting       liftReview
	// signBranch is set once a trial has shown that a branch on the number of longs pays.
	signBranch []SignLimit
	signTrials signTrials
}

// Minimiser runs a tree on its model to the end, with whatever helps it.
type Minimiser func(tree *Solver, m *model.Model, pool *incumbent.Pool, meter *pace.Meter)

// New prepares a search of m that offers its answers to pool and reports to log.
func New(m *model.Model, pool *incumbent.Pool, log *Log) *Solver {
	return &Solver{model: m, pool: pool, log: log, floor: math.Inf(-1), dropped: math.Inf(1), splitWeight: map[int]float64{}}
}

// Run searches until no node is left.
func (s *Solver) Run(meter *pace.Meter) {
	s.meter = meter
	start := meter.Spent()
	s.startTree(newTree(s.model, ownSplit(s.model), s), math.Inf(1))
	work, allowed := func() int64 { return meter.Spent() - start + s.remoteWork }, int64(firstReview)
	for !s.tree.run(func() bool { return work() >= allowed }) {
		old, wait := s.tree, work()
		if old.lifted == nil && !s.considerLifting(wait) {
			s.considerRestart(wait)
		}
		if s.tree != old {
			wait /= earlyReview
		}
		allowed = work() + wait
	}
}

func (s *Solver) startTree(t *tree, dropped float64) {
	s.floor, s.dropped, s.tree = s.Bound(), min(s.dropped, dropped), t
	s.lifting.bound = math.Inf(-1)
	s.log.begin()
}

// Preparing reports whether the search has yet to reach its real strength: its
// first bound, or a tuned split where it has no good one and that is within reach.
func (s *Solver) Preparing() bool {
	if s.tree == nil || s.log.Total <= 8 || s.lifting.running {
		return true
	}
	return s.tree.lifted == nil && s.failedTunings == 0 && (!s.tree.hasSplit || s.onlyEven) && TuningWork(s.tree.model.Size()) <= mostAwaited
}

// Bound is a lower bound for the model: +Inf if it is infeasible.
func (s *Solver) Bound() float64 {
	if s.tree == nil {
		return s.floor
	}
	return max(s.floor, min(s.dropped, s.tree.bound()))
}

// RuledOut counts the items proven useless without any branching.
func (s *Solver) RuledOut() int {
	if s.tree == nil {
		return 0
	}
	items, _ := s.tree.survivors()
	return s.model.Size() - len(items)
}
