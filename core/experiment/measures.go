package experiment

import (
	"math"
	"slices"

	"dashqp/core"
)

// A measure is a number about one row, often relative to another method's on the same problem.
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
	otherSeconds
	itemCount
	otherItemsKept
	allOtherItemsKept
)

// of takes the measure, reading any traces at the given time.
func (m measure) of(row, other *Row, seconds float64) float64 {
	objective, otherObjective := row.incumbentAt(seconds), other.incumbentAt(seconds)
	tied := isFinite(otherObjective) && math.Abs(objective-otherObjective) <= tieTolerance*math.Abs(otherObjective)
	switch m {
	case incumbent:
		return objective
	case win:
		return indicator(objective < otherObjective || tied)
	case tie:
		return indicator(tied)
	case relativeGap:
		if isFinite(objective + otherObjective) {
			return core.RelativeGap(otherObjective, objective)
		}
	case penalisedTime:
		if row.Objective != nil && row.Bound != nil {
			return row.Seconds * (1 + (*row.Objective-*row.Bound)/max(math.Abs(*row.Objective), 1))
		}
	case proven:
		return indicator(row.Status == core.Optimal)
	case otherSeconds:
		return other.Seconds
	case itemCount:
		return float64(len(row.Items))
	case otherItemsKept:
		return shareKept(other.Items, row.Items)
	case allOtherItemsKept:
		return math.Floor(shareKept(other.Items, row.Items))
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
		found += indicator(slices.Contains(kept, item))
	}
	return found / float64(len(wanted))
}

// quantile interpolates between the sorted values. It is NaN if any of them is.
func quantile(sorted []float64, share float64) float64 {
	if math.IsNaN(sorted[0]) {
		return math.NaN()
	}
	position := share * float64(len(sorted)-1)
	below := int(position)
	above := min(below+1, len(sorted)-1)
	return sorted[below] + (position-float64(below))*(sorted[above]-sorted[below])
}

func indicator(holds bool) float64 {
	if holds {
		return 1
	}
	return 0
}

func isFinite(v float64) bool { return math.Abs(v) <= math.MaxFloat64 }
