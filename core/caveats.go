package core

import (
	"math"
	"slices"

	"dashqp/core/internal/incumbent"
)

const (
	// duplicateCorrelation is the least size of correlation between near-duplicates.
	duplicateCorrelation = 0.99
	// hugeWeight is how many times the budget, and the answer's own deviation, each
	// weight of such a pair must be to earn a warning.
	hugeWeight = 3
	// mostRankChecked is the largest k that is compared with the rank of Σ.
	mostRankChecked = 200
)

// rankBelowK is the rank of Σ if that is below k, and otherwise −1.
func (r *run) rankBelowK(candidates []int) int {
	m := r.model
	isDefinite := m.Specific != nil && slices.Min(m.Specific) > 0
	if isDefinite || m.K > min(len(candidates), mostRankChecked) {
		return -1
	}
	if rank := len(m.Basis(candidates, m.K, r.meter)); rank < m.K {
		return rank
	}
	return -1
}

// addCaveats warns of what a feasible answer would otherwise hide.
func (r *run) addCaveats(answer incumbent.Answer) {
	m := r.model
	var absent []int
	for j, held := range m.Hold {
		if held && !slices.Contains(answer.Items, j) {
			absent = append(absent, j)
		}
	}
	if absent != nil {
		r.warn("The answer gives the weight 0 to %s. To hold an item only keeps a place for it; "+
			"a minimum if held (min_buy, or --min-buy) makes it a real holding.", r.problem.someNames(absent))
	}
	if a, b := r.offsettingPair(answer); a >= 0 {
		r.warn("%q and %q are all but duplicates, and their huge weights all but cancel. A small change in the data "+
			"would change those weights greatly. Exclude one of them, or bound the weights.", r.problem.name(a), r.problem.name(b))
	}
	if r.rank >= 0 && m.K < m.Size() {
		r.warn("k is %d, but the matrix has rank %d: among any %d items, one moves exactly as a mix of the others does.", m.K, r.rank, r.rank+1)
	}
}

// offsettingPair finds two near-duplicates with huge weights that cancel, or −1.
func (r *run) offsettingPair(answer incumbent.Answer) (a, b int) {
	m := r.model
	deviation := math.Sqrt(max(0, m.Risk(answer.Items, answer.Weights)))
	budget := math.Abs(valueOr(r.problem.Budget, 0))
	var huge []int
	for i, j := range answer.Items {
		size := math.Abs(answer.Weights[i])
		if size > hugeWeight*budget && size*math.Sqrt(m.Variance[j]) > hugeWeight*deviation {
			huge = append(huge, i)
		}
	}
	for n, i := range huge {
		for _, l := range huge[:n] {
			a, b = answer.Items[l], answer.Items[i]
			correlation := m.Entry(a, b) / math.Sqrt(m.Variance[a]*m.Variance[b])
			if math.Abs(correlation) >= duplicateCorrelation && correlation*answer.Weights[i]*answer.Weights[l] < 0 {
				return min(a, b), max(a, b)
			}
		}
	}
	return -1, -1
}
