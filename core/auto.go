package core

import (
	"dashqp/core/internal/bnb"
	"dashqp/core/internal/heuristic"
	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
)

// affordableFilter is the most work that Auto lets one step of the filter take.
// Beyond it, annealing finds better answers sooner.
const affordableFilter = 30 * pace.Quantum

// auto searches the items that the filter keeps, and then shares its work between
// searching all items and proving.
func (r *run) auto(m *model.Model) {
	if !m.IsCombinatorial() {
		r.searchWhole(m)
		return
	}
	if model.NewShifted(m, r.meter).Work(4*m.K) <= affordableFilter {
		if kept, dropped := r.filter(m); len(dropped) > 0 {
			r.enter(PhaseKept)
			heuristic.New(m.Subset(kept, r.meter), r.pool, r.options.Seed, r.meter).Begin()
		}
	}
	r.enter(PhaseWhole)
	r.whole = bnb.New(m, r.pool, &r.log)
	r.whole.HasHeuristic = true
	prover := pace.NewTask(r.whole.Run)
	defer prover.Stop()
	finder := pace.NewTask(func(meter *pace.Meter) {
		s := heuristic.New(m, r.pool, r.options.Seed, meter)
		s.Begin()
		s.Run()
	})
	defer finder.Stop()

	budget, turns := newBudget(), pace.Turns{}
	for {
		r.finderShare = budget.review(finder.Spent(), prover.Spent(), r.pool.Objective, r.whole.Bound(), r.whole.Preparing())
		if turns.NextIsFirst(r.finderShare) {
			finder.Resume()
		} else if prover.Resume() {
			return
		}
		r.meter.Spend(pace.Quantum)
	}
}
