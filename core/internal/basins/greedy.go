package basins

import (
	"math"
	"slices"

	"dashqp/core/internal/driver"
	"dashqp/core/internal/linalg"
	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/problem"
)

// forwardSelection takes the held items, and then each time the item that helps most. While
// no addition can meet the rules, as under a cap on each weight, it goes by the budget and the lower bounds alone.
func forwardSelection(e *evaluator, choices *space) []int {
	if choices.places == len(choices.free) {
		return choices.items()
	}
	n, loose := e.model.Size(), *e.model
	loose.Upper, loose.MinBuy, loose.Counts = problem.PerItem(nil, n, math.Inf(1)), make([]float64, n), nil
	loose.MaxExtraTrade, loose.MaxGross = nil, nil
	loose.Rows = slices.DeleteFunc(slices.Clone(loose.Rows), func(row model.Row) bool { return row.Field != "budget" })
	evaluators := [...]*evaluator{e, newEvaluator(e.problem, &loose, e.meter)}

	items, rest := slices.Clone(choices.held), slices.Clone(choices.free)
	for range choices.places {
		best, least := 0, math.Inf(1)
		for _, e := range evaluators {
			for at, j := range rest {
				if objective := e.objectiveOf(append(items, j)); objective+tieShare*math.Abs(objective+e.offset) < least {
					best, least = at, objective
				}
			}
			if !math.IsInf(least, 1) {
				break
			}
		}
		items, rest = append(items, rest[best]), slices.Delete(rest, best, best+1)
	}
	slices.Sort(items)
	return items
}

// promising lists as many items as the limit on choices allows: the held ones, the answer's,
// and the others that do best when they join the answer or replace one of its items.
func promising(e *evaluator, all *space, answer []int) []int {
	own := slices.DeleteFunc(slices.Clone(answer), func(j int) bool { return !slices.Contains(all.free, j) })
	items := slices.Concat(own, all.held)
	rest := slices.DeleteFunc(slices.Clone(all.free), func(j int) bool { return slices.Contains(own, j) })

	// These are the places in items that an entrant tries.
	slots := linalg.Every(len(own))
	if len(own) < all.places {
		slots, items = []int{len(items)}, append(items, 0)
	} else if most := max(1, rivalWork/(len(items)*len(rest))); most < len(slots) {
		costs := make([]float64, len(own))
		for at := range own {
			costs[at] = e.objectiveOf(slices.Delete(slices.Clone(items), at, at+1))
		}
		sortBy(slots, costs)
		slots = slots[:most]
	}
	best := problem.PerItem(nil, e.model.Size(), math.Inf(1))
	for _, at := range slots {
		trial := slices.Clone(items)
		for _, trial[at] = range rest {
			best[trial[at]] = min(best[trial[at]], e.objectiveOf(trial))
		}
	}
	sortBy(rest, best)
	size := all.places
	for binomial(size+1, all.places) <= MostChoices {
		size++
	}
	return union(all.held, append(own, rest[:size-len(own)]...))
}

// keptByFilter runs the method DASH as far as its filter, on the covered items if there is such a list.
func keptByFilter(p *problem.Problem, covered []int, meter *pace.Meter) (kept []int, err error) {
	items := covered
	if covered == nil {
		items = linalg.Every(len(p.Mu))
	} else if p, err = p.Subset(covered); err != nil {
		return nil, err
	}
	isFiltered := false
	solver, err := driver.New(p, driver.Options{Method: driver.Dash, Threads: 1, TimeLimit: math.MaxInt64, OnEvent: func(e driver.Event) {
		isFiltered = isFiltered || e.Kind == driver.EventPhase && e.Phase != driver.PhaseSetup && e.Phase != driver.PhaseFilter
	}})
	if err != nil {
		return nil, err
	}
	defer solver.Stop()
	for !solver.Step(0) && !isFiltered {
		meter.Pause()
	}
	solver.Stop()
	result, err := solver.Result()
	if rounds := len(result.Kept); rounds > 0 {
		return linalg.Pick(items, result.Kept[rounds-1]), err
	}
	return items, err
}
