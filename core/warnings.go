package core

import (
	"math"
	"slices"

	"dashqp/core/internal/incumbent"
)

// rankBelowK is the rank of Σ if that is below k, and otherwise −1.
func (r *run) rankBelowK(candidates []int) int {
	m := r.model
	isDefinite := m.Specific != nil && slices.Min(m.Specific) > 0
	if isDefinite || m.K > min(len(candidates), mostRankChecked) {
		return -1
	}
	rank := len(m.Basis(candidates, m.K, r.meter))
	if rank < m.K {
		return rank
	}
	return -1
}

// warnAboutIncumbent warns of held items at weight 0, of near-duplicates that cancel,
// and of a rank below k.
func (r *run) warnAboutIncumbent(answer incumbent.Answer) {
	m := r.model
	var absent []int
	for _, j := range r.problem.heldItems() {
		if !slices.Contains(answer.Items, j) {
			absent = append(absent, j)
		}
	}
	if absent != nil {
		r.warn("held_at_zero", r.problem.someNames(absent))
	}
	if a, b := r.offsettingPair(answer); a >= 0 {
		r.warn("offsetting_duplicates", r.problem.name(a), r.problem.name(b))
	}
	if r.rank >= 0 && m.K < m.Size() {
		r.warn("rank_below_k", m.K, r.rank, r.rank+1)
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
