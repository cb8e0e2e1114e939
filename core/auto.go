package core

import (
	"dashqp/core/internal/bnb"
	"dashqp/core/internal/heuristic"
	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
)

// auto searches the items that the filter keeps, and then splits its work between
// the primal heuristics and branch-and-bound, both on all items.
func (r *run) auto(m *model.Model) {
	if !m.IsCombinatorial() {
		r.searchWhole(m)
		return
	}
	if model.NewShifted(m, r.meter).Work(filterSupportPerK*m.K) <= maxFilterStepWork {
		kept, dropped := r.filter(m)
		if len(dropped) > 0 {
			r.enter(PhaseKept)
			heuristic.New(m.Subset(kept, r.meter), r.pool, r.options.Seed, r.meter).Begin()
		}
	}
	r.enter(PhaseWhole)
	r.whole = bnb.New(m, r.pool, &r.log)
	r.whole.HasHeuristic = true
	tree := pace.NewTask(r.whole.Run)
	defer tree.Stop()
	heuristics := pace.NewTask(func(meter *pace.Meter) {
		s := heuristic.New(m, r.pool, r.options.Seed, meter)
		s.Begin()
		s.Run()
	})
	defer heuristics.Stop()

	split, turns := newWorkSplit(), pace.Turns{}
	for {
		r.heuristicShare = split.update(heuristics.Spent(), tree.Spent(), r.pool.Objective, r.whole.Bound(), r.whole.Preparing())
		if turns.NextIsFirst(r.heuristicShare) {
			heuristics.Resume()
		} else {
			finished := tree.Resume()
			if finished {
				return
			}
		}
		r.meter.Spend(pace.Quantum)
	}
}
