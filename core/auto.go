package core

import (
	"dashqp/core/internal/bnb"
	"dashqp/core/internal/heuristic"
	"dashqp/core/internal/incumbent"
	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
)

// auto searches the items that the filter keeps, and then splits its work between
// the primal heuristics and branch-and-bound, both on all items.
func (r *run) auto(m *model.Model) {
	if m.IsCombinatorial() && r.problem.Sharpe == nil && model.NewShifted(m, r.meter).Work(filterSupportPerK*m.K) <= maxFilterStepWork {
		kept, dropped := r.filter(m)
		if len(dropped) > 0 {
			r.enter(PhaseKept)
			heuristic.New(m.Subset(kept, r.meter), r.pool, r.options.Seed, r.meter).Begin()
		}
	}
	r.enter(PhaseWhole)
	r.prove(m, &r.whole, true)
}

// interleave gives turns to the primal heuristics and to the tree, until the tree is finished.
func (r *run) interleave(search *bnb.Solver, m *model.Model, pool *incumbent.Pool, meter *pace.Meter) {
	search.HasHeuristic = true
	tree := pace.NewTask(search.Run)
	defer tree.Stop()
	split, turns := newWorkSplit(m), pace.Turns{}
	heuristics := pace.NewTask(func(meter *pace.Meter) {
		s := heuristic.New(m, pool, r.options.Seed, meter)
		s.Begin()
		split.hasBegun = true
		s.Run()
	})
	defer heuristics.Stop()

	for {
		r.heuristicShare = split.update(heuristics.Spent(), tree.Spent(), pool.Objective, search.Bound(), search.Preparing())
		if turns.NextIsFirst(r.heuristicShare) {
			heuristics.Resume()
		} else {
			finished := tree.Resume()
			if finished {
				return
			}
		}
		meter.Spend(pace.Quantum)
	}
}
