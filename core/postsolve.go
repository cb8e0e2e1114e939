package core

import (
	"slices"

	"dashqp/core/internal/heuristic"
	"dashqp/core/internal/relax"
)

// postsolve offers the incumbent's best swaps as runners-up. If the cardinality limit is
// slack, it also tests whether the relaxation without that limit can beat the incumbent.
func (r *run) postsolve() {
	r.dropDependentItems()
	if r.model.K >= r.model.Size() {
		return
	}
	searched := r.model
	if r.keptSolved {
		// Dash's answers stay among the items that it kept.
		searched = r.model.Subset(r.kept[len(r.kept)-1], r.meter)
	}
	if len(searched.Candidates()) > len(r.pool.Items) {
		heuristic.New(searched, r.pool, 0, r.meter).OfferBestSwaps()
		r.dropDependentItems()
	}
	if !r.cardinalityIsSlack() {
		return
	}
	if r.model.Counts != nil && r.problem.Hold != nil {
		// One of the counts may then stand for k.
		return
	}
	unlimited := *r.model
	unlimited.K = unlimited.Size()
	relaxed := relax.New(r.meter)
	relaxed.Load(&unlimited, nil)
	for i, item := range r.pool.Items {
		relaxed.QP.Start(item, r.pool.Weights[i])
	}
	r.cardinalityRedundant = relaxed.Solve(r.pool.Cutoff(), 0) >= r.pool.Cutoff()
}

// dropDependentItems prefers an equally good answer without the items whose
// columns of Σ depend linearly on the others', as happens when k is above the rank.
func (r *run) dropDependentItems() {
	items := slices.Clone(r.pool.Items)
	if len(items) > mostRankChecked {
		return
	}
	basis := r.model.Basis(items, len(items), r.meter)
	for _, j := range items {
		if r.model.Hold[j] && !slices.Contains(basis, j) {
			basis = append(basis, j)
		}
	}
	if len(basis) < len(items) {
		r.pool.PreferFewer = true
		relax.NewSelection(r.pool, r.meter).Fit(r.model, basis, make([]float64, len(basis)), "swap")
	}
}

// cardinalityIsSlack reports whether k limits the problem, and yet the incumbent
// selects fewer than k items. A held item counts even at weight 0.
func (r *run) cardinalityIsSlack() bool {
	used := len(r.pool.Items)
	for _, j := range r.problem.heldItems() {
		if !slices.Contains(r.pool.Items, j) {
			used++
		}
	}
	return used < r.model.K && r.model.K < r.model.Size()
}
