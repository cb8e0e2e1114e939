package bnb

import (
	"math"

	"dashqp/core/internal/model"
)

// considerRestart replaces the tree if a much smaller model or a much better bound is to
// be had for the given work.
func (s *Solver) considerRestart(affordable int64) {
	old := s.tree
	items, dropped := old.survivors()
	if len(items) > 0 && s.trySignBranch(items, dropped, affordable) {
		return
	}
	shrunk := 4*len(items) <= 3*old.model.Size()
	p := int64(len(items))
	tuning := 2 * affordable
	if old.hasSplit && !s.onlyEven {
		// A second split gains far less than the first.
		tuning = affordable / 3
	}
	tune := s.failedTunings < 2 && TuningWork(len(items)) <= tuning && (old.model.Dense != nil || p <= model.DenseLimit)
	even := !tune && !s.triedEven && old.model.Loadings == nil && !old.hasSplit && p*p*p/3 <= 4*affordable
	if len(items) == 0 || !shrunk && !tune && !even {
		return
	}
	m := old.model.Subset(items, s.meter)
	var split []float64
	if tune {
		split = TunedSplit(m, s.splitWeights(items), s.meter)
	} else if even {
		split, s.triedEven = evenSplit(m, s.meter), true
	}
	if split != nil {
		next := newTree(m, split, s)
		if s.gapLeft(old, next) < worthRestart {
			s.startTree(next, dropped)
			s.onlyEven, s.signTrials = even, signTrials{}
			return
		}
	}
	if tune {
		s.failedTunings++
	}
	if shrunk {
		s.startTree(old.restartAs(m, items, s), dropped)
	}
}

// gapLeft is the share of the old tree's root gap that the next one leaves. After a branch
// on signs that is the gap of the weaker side, which may use other items than the root does.
func (s *Solver) gapLeft(old, next *tree) float64 {
	before, after := old.root.Bound, next.relaxed.Solve(s.pool.Cutoff(), rootPatience)
	if old.signRoots != nil {
		before, after = math.Inf(1), math.Inf(1)
		for side, limit := range old.signBranch {
			before, after = min(before, old.signRoots[side].Bound), min(after, next.boundWithin(limit, rootPatience))
		}
	}
	next.current.bound = math.Inf(1)
	if !s.pool.Found() || math.IsInf(before, -1) {
		return 0
	}
	return (s.pool.Objective - after) / (s.pool.Objective - before)
}

// splitWeights adds the current tree's experience to splitWeight, and returns that for
// the given items of its model. No item is given none.
func (s *Solver) splitWeights(items []int) []float64 {
	t := s.tree
	total := 0.0
	for _, j := range items {
		total += t.splitWeight[j] * t.model.Unit[j]
	}
	weights := make([]float64, len(items))
	for i, j := range items {
		item := t.model.Origin[j]
		if total > 0 {
			s.splitWeight[item] += t.splitWeight[j] / total
		}
		weights[i] = s.splitWeight[item] + evenSplitWeight/(float64(len(items))*t.model.Unit[j])
	}
	return weights
}
