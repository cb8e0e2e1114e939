package core

import (
	"math"

	"dashqp/core/internal/pace"
)

// budget divides Auto's work between the finder of answers and the prover.
type budget struct {
	// objective is the best so far, reached at the finder's work improvedAt.
	objective  float64
	improvedAt int64
	// bound is the prover's at its work measuredAt, and rise what it gained when
	// that work last doubled.
	bound, rise float64
	measuredAt  int64
}

func newBudget() *budget { return &budget{objective: math.Inf(1), bound: math.Inf(-1)} }

// review notes the progress so far, and returns the finder's share from now on.
func (b *budget) review(finderWork, proverWork int64, objective, bound float64, preparing bool) float64 {
	if objective < b.objective-1e-6*math.Abs(objective) {
		b.objective, b.improvedAt = objective, finderWork
	}
	if proverWork >= 2*b.measuredAt {
		b.rise, b.bound, b.measuredAt = bound-b.bound, bound, proverWork
		if preparing {
			b.rise = 0
		}
	}
	share := b.finderShare(finderWork, objective, objective-bound)
	if preparing {
		// A good bound is worth waiting for, even where no proof will follow.
		share = min(share, 0.7, max(2/b.staleness(finderWork), 0.3))
	}
	return share
}

// finderShare is high while answers improve, and falls as they go stale. It
// stays high where no proof is in sight, since only answers can pay there.
func (b *budget) finderShare(finderWork int64, objective, gap float64) float64 {
	staleness := b.staleness(finderWork)
	// A bound rises by about the same amount each time that the work doubles.
	switch {
	case gap <= 8*b.rise:
		return min(max(0.5/staleness, 0.03), 0.5)
	case gap <= 20*b.rise || gap <= 0.1*math.Abs(objective):
		return min(max(1/staleness, 0.05), 0.7)
	default:
		return min(max(20/staleness, 0.3), 0.85)
	}
}

// staleness is the finder's work as a multiple of that which led to the best answer.
func (b *budget) staleness(finderWork int64) float64 {
	return float64(finderWork) / float64(b.improvedAt+2*pace.Quantum)
}
