package driver

import (
	"math"
	"slices"

	"dashqp/core/internal/model"
)

// workSplit divides Auto's work between the primal heuristics, which improve the
// incumbent, and branch-and-bound, which raises the lower bound.
type workSplit struct {
	// objective is the incumbent's, reached when the heuristics' work was improvedAt.
	objective  float64
	improvedAt int64
	// bound is the lower bound when branch-and-bound's work was measuredAt, and rise
	// is what it gained when that work last doubled.
	bound, rise float64
	measuredAt  int64
	// isHedged is set if many weights may have either sign. Answers then keep improving for long.
	isHedged bool
	// hasBegun is set once the heuristics have made their first try. No answer is stale before that.
	hasBegun bool
}

// shareRule gives the heuristics patience/staleness of the work, from least to most.
type shareRule struct{ patience, least, most float64 }

func (s shareRule) at(staleness float64) float64 {
	return min(max(s.patience/staleness, s.least), s.most)
}

func newWorkSplit(m *model.Model) *workSplit {
	return &workSplit{objective: math.Inf(1), bound: math.Inf(-1), isHedged: m.K > mostEnumerable && slices.Min(m.Lower) < 0}
}

// update records the progress so far, and returns the heuristics' share from now on.
func (w *workSplit) update(heuristicWork, treeWork int64, objective, bound float64, atRoot bool) float64 {
	if !w.hasBegun || objective < w.objective-improvementTolerance*math.Abs(objective) {
		w.objective, w.improvedAt = objective, heuristicWork
	}
	if treeWork >= 2*w.measuredAt {
		w.rise, w.bound, w.measuredAt = bound-w.bound, bound, treeWork
		if atRoot {
			w.rise = 0
		}
	}
	// Staleness is the heuristics' work as a multiple of that which found the incumbent.
	staleness := float64(heuristicWork) / float64(w.improvedAt+stalenessFloor)
	share := w.rule(objective, objective-bound).at(staleness)
	switch {
	case atRoot && w.isHedged:
		return min(share, shareCapAtHedgedRoot.at(staleness))
	case atRoot:
		return min(share, shareCapAtRoot.at(staleness))
	}
	return share
}

// rule judges the prospect of a proof. It assumes that the bound rises by about the
// same amount each time that the work doubles.
func (w *workSplit) rule(objective, gap float64) shareRule {
	switch {
	case gap <= nearDoublings*w.rise:
		return shareIfProofNear
	case gap <= farDoublings*w.rise || gap <= smallGap*math.Abs(objective):
		return shareIfProofPossible
	case w.isHedged:
		return shareIfHedged
	default:
		return shareIfProofRemote
	}
}
