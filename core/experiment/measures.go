package experiment

import (
	"math"
	"slices"

	"dashqp/core"
)

// In this file a row with no answer has the objective +Inf, and what cannot be
// measured is not finite.

// tieTolerance is the share by which objectives may differ and still be equal.
// It is the gap that counts as a proof.
const tieTolerance = 1e-6

// incumbentAt is the best objective that was known at the given time.
func (r *Row) incumbentAt(seconds float64) float64 {
	objective := math.Inf(1)
	for _, point := range r.Trace {
		if point[0] <= seconds {
			objective = point[1]
		}
	}
	return objective
}

// penalisedTime is the paper's PST: time × (1 + (objective − bound) / max(|objective|, 1)).
func (r *Row) penalisedTime() float64 {
	if r.Objective == nil || r.Bound == nil {
		return math.NaN()
	}
	return r.Seconds * (1 + (*r.Objective-*r.Bound)/max(math.Abs(*r.Objective), 1))
}

func isTie(ours, theirs float64) bool {
	return isFinite(theirs) && math.Abs(ours-theirs) <= tieTolerance*math.Abs(theirs)
}

// isWin counts a tie, as the paper does. Having no answer never wins.
func isWin(ours, theirs float64) bool { return ours < theirs || isTie(ours, theirs) }

// relativeGap is R_g, once both have an answer.
func relativeGap(ours, theirs float64) float64 {
	if !isFinite(ours + theirs) {
		return math.NaN()
	}
	return core.RelativeGap(theirs, ours)
}

// shareKept is the share of wanted that is in kept.
func shareKept(wanted, kept []int) float64 {
	found := 0.0
	for _, item := range wanted {
		found += count(slices.Contains(kept, item))
	}
	return found / float64(len(wanted))
}

// quantile interpolates between the sorted values. It is NaN if any of them is.
func quantile(sorted []float64, share float64) float64 {
	if math.IsNaN(sorted[0]) {
		return math.NaN()
	}
	place := share * float64(len(sorted)-1)
	below := int(place)
	above := min(below+1, len(sorted)-1)
	return sorted[below] + (place-float64(below))*(sorted[above]-sorted[below])
}

func count(holds bool) float64 {
	if holds {
		return 1
	}
	return 0
}

func isFinite(v float64) bool { return !math.IsInf(v, 0) && !math.IsNaN(v) }
