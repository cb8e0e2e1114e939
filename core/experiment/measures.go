package experiment

import (
	"math"
	"slices"

	"dashqp/core"
)

// A measure is a number about our row, often beside theirs from the same problem.
// It is not finite where it cannot be taken.
type measure int

const (
	incumbent measure = iota
	// win is 1 for a tie too, as in the paper. Having no answer never wins.
	win
	tie
	relativeGap
	penalisedTime
	proven
	theirSeconds
	itemCount
	theirItemsKept
	allTheirItemsKept
)

// tieTolerance is the share by which objectives may differ and still be equal.
// It is the gap that counts as a proof.
const tieTolerance = 1e-6

// of takes the measure, reading any traces at the given time.
func (m measure) of(ours, theirs *Row, seconds float64) float64 {
	objective, rival := ours.incumbentAt(seconds), theirs.incumbentAt(seconds)
	tied := isFinite(rival) && math.Abs(objective-rival) <= tieTolerance*math.Abs(rival)
	switch m {
	case incumbent:
		return objective
	case win:
		return count(objective < rival || tied)
	case tie:
		return count(tied)
	case relativeGap:
		if isFinite(objective + rival) {
			return core.RelativeGap(rival, objective)
		}
	case penalisedTime:
		if ours.Objective != nil && ours.Bound != nil {
			return ours.Seconds * (1 + (*ours.Objective-*ours.Bound)/max(math.Abs(*ours.Objective), 1))
		}
	case proven:
		return count(ours.Status == core.Optimal)
	case theirSeconds:
		return theirs.Seconds
	case itemCount:
		return float64(len(ours.Items))
	case theirItemsKept:
		return shareKept(theirs.Items, ours.Items)
	case allTheirItemsKept:
		return math.Floor(shareKept(theirs.Items, ours.Items))
	}
	return math.NaN()
}

// incumbentAt is the best objective that was known at the given time, or +Inf.
func (r *Row) incumbentAt(seconds float64) float64 {
	objective := math.Inf(1)
	for _, point := range r.Trace {
		if point[0] <= seconds {
			objective = point[1]
		}
	}
	return objective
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

func isFinite(v float64) bool { return math.Abs(v) <= math.MaxFloat64 }
