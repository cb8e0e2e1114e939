package basins

import (
	"math"
	"slices"

	"dashqp/core/internal/incumbent"
	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/problem"
	"dashqp/core/internal/relax"
	"dashqp/core/internal/riskcap"
)

// An evaluator finds the best weights on given items. That is one QP, or a small
// branch-and-bound where minimum buys or counts bind.
type evaluator struct {
	// problem gives the goal, and model everything else.
	problem *problem.Problem
	model   *model.Model
	meter   *pace.Meter
	offset  float64

	// node is the convex problem under the decisions so far.
	node      *model.Model
	isDecided []bool
	selection *relax.Selection
	// lastWeight is each item's in its last QP, from which the next one starts.
	lastWeight, guess []float64
	// ratios ranks points by their Sharpe ratio, and returnWeight gave the last best one.
	ratios       *incumbent.Pool
	returnWeight float64
	// capped is set if the goal is the most return.
	capped *riskcap.Fitter

	// items are the choice in hand, with the weights of the last node and the best so far.
	items         []int
	weights, best []float64
	least         float64
}

func newEvaluator(p *problem.Problem, m *model.Model, meter *pace.Meter) *evaluator {
	n, convex := m.Size(), *m
	convex.K, convex.MinBuy, convex.Counts = n, make([]float64, n), nil
	// This pool only checks that a point meets the limits.
	pool := incumbent.New(&convex)
	pool.Rank = func([]int, []float64) float64 { return 0 }
	node := convex
	node.Lower, node.Upper, node.MinBuy = slices.Clone(m.Lower), slices.Clone(m.Upper), make([]float64, n)
	e := &evaluator{
		problem: p, model: m, meter: meter, offset: problem.ValueOr(p.Offset, 0),
		node: &node, isDecided: make([]bool, n), selection: relax.NewSelection(pool, meter), lastWeight: make([]float64, n),
	}
	if p.MostReturn != nil {
		e.capped = riskcap.NewFitter(riskcap.NewGoal(&node, *p.MostReturn), meter)
	}
	return e
}

// objectiveOf is +Inf if the items cannot meet the rules, and −Inf if they have no best weights.
func (e *evaluator) objectiveOf(items []int) float64 {
	e.items, e.least = items, math.Inf(1)
	e.search()
	return e.least
}

func (e *evaluator) search() {
	var objective float64
	switch {
	case e.problem.Sharpe != nil:
		objective = e.bestRatio()
	case e.capped != nil:
		objective, e.weights = e.capped.BestOn(e.items)
	default:
		objective = e.leastObjective()
	}
	if !(objective < e.least) {
		return
	}
	j, isMet := e.violator(math.IsInf(objective, -1))
	if isMet {
		e.least, e.best = objective, append(e.best[:0], e.weights...)
	}
	if j < 0 {
		return
	}
	node, lower, upper, size := e.node, e.model.Lower[j], e.model.Upper[j], e.model.MinBuy[j]
	branch := func(lower, upper, size float64) {
		node.Lower[j], node.Upper[j], node.MinBuy[j] = lower, upper, size
		e.search()
	}
	e.isDecided[j] = true
	branch(0, 0, 0)
	if size == 0 {
		branch(lower, upper, 0)
	}
	if size > 0 && upper > 0 {
		branch(0, upper, size)
	}
	if size > 0 && lower < 0 {
		branch(lower, 0, size)
	}
	node.Lower[j], node.Upper[j], node.MinBuy[j], e.isDecided[j] = lower, upper, 0, false
}

// violator reports whether the node's weights meet the minimum buys and the counts. If they
// do not, it gives an undecided item that could mend that, or −1. The weights of
// an unbounded node say nothing, so it must first have every item decided.
func (e *evaluator) violator(isUnbounded bool) (item int, isMet bool) {
	m := e.model
	for i, j := range e.items {
		isTooSmall := math.Abs(e.weights[i]) < m.MinBuy[j] && (e.weights[i] != 0 || m.Hold[j])
		switch {
		case !e.isDecided[j] && (isTooSmall || isUnbounded && (m.MinBuy[j] > 0 || m.Counts != nil)):
			return j, false
		case isTooSmall:
			return -1, false
		}
	}
	for c := range m.Counts {
		count := &m.Counts[c]
		weighted, settled, withWeight, without := 0, 0, -1, -1
		for i, j := range e.items {
			switch {
			case !count.Has(j):
			case e.isDecided[j] && e.node.Usable(j):
				// The branch that leaves it out covers a weight of 0.
				weighted, settled = weighted+1, settled+1
			case e.isDecided[j]:
			case e.weights[i] != 0:
				weighted, withWeight = weighted+1, j
			default:
				without = j
			}
		}
		switch {
		case settled > count.Max:
			return -1, false
		case weighted > count.Max:
			return withWeight, false
		case weighted < count.Min:
			return without, false
		}
	}
	return -1, true
}

// fit solves the QP of the node's limits with m's objective. It returns 0, or an infinite objective.
func (e *evaluator) fit(m *model.Model) float64 {
	e.guess = e.guess[:0]
	for _, j := range e.items {
		e.guess = append(e.guess, e.lastWeight[j])
	}
	outcome := e.selection.Fit(m, e.items, e.guess, "")
	e.weights = e.selection.Weights()
	if outcome == 0 {
		for i, j := range e.items {
			e.lastWeight[j] = e.weights[i]
		}
	}
	return outcome
}

func (e *evaluator) leastObjective() float64 {
	if outcome := e.fit(e.node); outcome != 0 {
		return outcome
	}
	m, items := e.node, e.items
	objective := m.Objective(items, e.weights)
	if m.RiskRounding(2*len(items))*m.TermSize(items, e.weights) <= objectiveAccuracy*math.Abs(objective) {
		return objective - e.offset
	}
	objective = m.StatedObjective(items, e.weights, e.offset)
	e.meter.Spend(len(items) * (len(items) + m.Observations.Count()) * pace.Scalar)
	if m.Observations != nil {
		// Σ may be too coarse for these predictors.
		weights, _ := m.LeastSquares(items, e.meter)
		if refitted := m.StatedObjective(items, weights, e.offset); refitted < objective && m.Feasible(items, weights) {
			e.weights, objective = weights, refitted
		}
	}
	return objective
}
