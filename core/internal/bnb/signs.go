package bnb

import (
	"math"
	"slices"

	"dashqp/core/internal/model"
	"dashqp/core/internal/relax"
)

// SignLimit is one side of a branch on the number of long items.
//
// Where most weights sit on a bound, the budget fixes that number at a value that is
// rarely whole. The relaxation takes the fraction, and branching on items never removes it.
type SignLimit struct {
	// Sign is relax.Longs or relax.Shorts.
	Sign int
	// Count is the most items of that sign, or the least if AtLeast is set.
	Count   int
	AtLeast bool
}

func (l SignLimit) interval() model.Interval {
	if l.AtLeast {
		return model.Interval{Low: float64(l.Count), High: math.Inf(1)}
	}
	return model.Interval{Low: math.Inf(-1), High: float64(l.Count)}
}

// signLimits are the two sides of a branch between n and n + 1 longs.
//
// More than n longs leave at most k − n − 1 shorts. With no shorts, "at least n + 1"
// says something only if every item has a minimum buy.
func (t *tree) signLimits(n int) []SignLimit {
	if t.rounder.longOnly {
		return []SignLimit{{Sign: relax.Longs, Count: n}, {Sign: relax.Longs, Count: n + 1, AtLeast: true}}
	}
	return []SignLimit{{Sign: relax.Longs, Count: n}, {Sign: relax.Shorts, Count: t.model.K - n - 1}}
}

// chooseSignBranch is strong branching, on a tree that has not started. It returns
// the sides, the weaker first, if both close enough of the root's gap.
//
// At a kink of the dual the relaxed number of longs is not unique. If one side gains
// nothing the true number lies on that side, so the branch moves there once.
func (t *tree) chooseSignBranch() []SignLimit {
	r, cutoff := t.relaxed, t.pool.Cutoff()
	defer func() { t.current.bound = math.Inf(1) }()
	root := r.Solve(cutoff, countPatience)
	if root >= cutoff {
		return nil
	}
	var before relax.Snapshot
	r.Save(&before)
	gainOf := func(limit SignLimit) float64 {
		defer r.Restore(&before)
		r.SetDuals(r.WithSignLimit(limit.Sign, limit.interval()))
		return (r.Solve(cutoff, trialPatience) - root) / (cutoff - root)
	}
	n := int(r.SumOfLongs())
	for tries := 0; tries < 2 && n >= 0 && n < t.model.K; tries++ {
		limits := t.signLimits(n)
		fewer := gainOf(limits[0])
		if fewer < leastSignGain {
			n--
			continue
		}
		more := gainOf(limits[1])
		if more < leastSignGain {
			n++
			continue
		}
		if more < fewer {
			slices.Reverse(limits)
		}
		return limits
	}
	return nil
}

// trySignBranch starts a tree that branches on the number of longs first, if that
// pays, and reports whether it did.
func (s *Solver) trySignBranch(items []int, dropped float64, affordable int64) bool {
	old := s.tree
	mayPay := s.pool.Found() && s.pool.Gap(old.root.Bound) <= mostSignGap && (!old.rounder.longOnly || slices.Min(old.model.MinBuy) > 0)
	if !mayPay || s.signBranch != nil || s.signTrials == mostSignTrials || old.rootWork > affordable {
		return false
	}
	s.signTrials++
	next := newTree(old.model.Subset(items, s.meter), old.splitOf(items), s)
	next.startFrom(old, items)
	s.signBranch = next.chooseSignBranch()
	if s.signBranch == nil {
		return false
	}
	next.signBranch = s.signBranch
	s.startTree(next, dropped)
	return true
}

// branchOnSigns stacks one side of the root's branch and moves to the other.
func (t *tree) branchOnSigns() {
	r := t.relaxed
	limits := t.signBranch
	t.signRoots = []root{t.root, t.root}
	first := t.childOf(firstSignChild, relax.In)
	second := t.childOf(firstSignChild-1, relax.Out)
	t.stackSibling(first, second, r.WithSignLimit(limits[1].Sign, limits[1].interval()))
	r.SetDuals(r.WithSignLimit(limits[0].Sign, limits[0].interval()))
}

// signChild is which side of that branch a node is, or a negative number.
func (n *nodeLink) signChild() int { return int(firstSignChild - n.item) }

// meetsSignLimits reports whether the items that are Long or Short leave the limits in reach.
func (t *tree) meetsSignLimits() bool {
	r := t.relaxed
	if !r.CountsSigns() {
		return true
	}
	var decided [2]float64
	for _, state := range r.State {
		switch state {
		case relax.Long:
			decided[relax.Longs]++
		case relax.Short:
			decided[relax.Shorts]++
		}
	}
	signs, most := r.Side.Signs, t.model.K-r.Remaining+r.Undecided
	return decided[relax.Longs] <= signs[relax.Longs].High && decided[relax.Shorts] <= signs[relax.Shorts].High &&
		float64(most) >= signs[relax.Longs].Low
}

// signedState is Long or Short for a selected item j whose other sign the certificate
// rules out, and otherwise In. bound is the certificate's with j selected.
func (t *tree) signedState(j int, bound float64) relax.State {
	if !t.relaxed.CountsSigns() {
		return relax.In
	}
	excess := t.relaxed.LongExcess[j]
	other := bound + math.Abs(excess)
	if !(other >= t.pool.Cutoff()) {
		return relax.In
	}
	t.close(other)
	if excess < 0 {
		return relax.Long
	}
	return relax.Short
}

// hasSignChild reports whether a side of the root's branch on signs is waiting. Those
// stay with the leader, which needs their certificates. They have the root's bound, and so come first.
func (q *queue) hasSignChild() bool { return q.nodes[0].signChild() >= 0 }
