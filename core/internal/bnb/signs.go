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

// signTrials records the trials of that branch under the present split.
type signTrials struct {
	count int
	// due is the work from which another is worth making.
	due int64
}

// boundWithin bounds one side of a branch, and leaves the relaxation as it was.
func (t *tree) boundWithin(limit SignLimit, leastGain float64) float64 {
	r := t.relaxed
	var before relax.Snapshot
	r.Save(&before)
	defer r.Restore(&before)
	r.SetDuals(r.WithSignLimit(limit.Sign, limit.interval()))
	return r.Solve(t.pool.Cutoff(), leastGain)
}

// chooseSignBranch is strong branching, on a tree that has not started. If a branch pays, it
// returns the sides, and the bound of the second.
func (t *tree) chooseSignBranch() (limits []SignLimit, second float64) {
	r, cutoff := t.relaxed, t.pool.Cutoff()
	defer func() { t.current.bound = math.Inf(1) }()
	root := r.Solve(cutoff, countPatience)
	if root >= cutoff {
		return nil, 0
	}
	enough := root + leastSignGain*(cutoff-root)
	if t.rounder.longOnly {
		return t.branchOnHoldings(enough)
	}
	// At a kink of the dual the relaxed number of longs is not unique. If one side gains
	// nothing the true number lies on that side, so the branch moves there once.
	n := int(r.SumOfLongs())
	for tries := 0; tries < 2 && n >= 0 && n < t.model.K; tries++ {
		limits = t.signLimits(n)
		fewer := t.boundWithin(limits[0], trialPatience)
		if fewer < enough {
			n--
			continue
		}
		more := t.boundWithin(limits[1], trialPatience)
		if more < enough {
			n++
			continue
		}
		if more < fewer {
			slices.Reverse(limits)
		}
		return limits, max(fewer, more)
	}
	return nil, 0
}

// branchOnHoldings asks only the side with more holdings to gain. The other may gain nothing at
// the root, and yet stops its nodes from spreading their weight over a fraction of a further item.
func (t *tree) branchOnHoldings(enough float64) (limits []SignLimit, more float64) {
	n := int(t.relaxed.SumOfLongs() + leastFraction)
	if n < 1 || n >= t.model.K {
		return nil, 0
	}
	limits = t.signLimits(n)
	if more = t.boundWithin(limits[1], trialPatience); !(more >= enough) {
		return nil, 0
	}
	return limits, more
}

// trySignBranch starts a tree that branches on the number of longs first, if that
// pays, and reports whether it did.
func (s *Solver) trySignBranch(items []int, dropped float64, affordable int64) bool {
	old, trials := s.tree, s.signTrials
	mayPay := s.pool.Found() && s.pool.Gap(old.root.Bound) <= mostSignGap && (!old.rounder.longOnly || slices.Min(old.model.MinBuy) > 0)
	if !mayPay || s.signBranch != nil || trials.count == mostSignTrials || max(old.rootWork, trials.due) > affordable {
		return false
	}
	m := old.model.Subset(items, s.meter)
	next := old.restartAs(m, items, s)
	limits, second := next.chooseSignBranch()
	switch {
	case limits == nil:
		s.signTrials = signTrials{trials.count + 1, signTrialGrowth * affordable}
		return false
	case next.rounder.longOnly && second >= s.pool.Cutoff():
		// Only the side with fewer holdings is left. A lower k says the same, with cheaper nodes.
		next, dropped = old.restartAs(m.WithK(limits[0].Count), items, s), min(dropped, second)
	default:
		s.signBranch, next.signBranch = limits, limits
	}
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
