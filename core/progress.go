package core

import (
	"math"
	"slices"
	"time"

	"dashqp/core/internal/bnb"
	"dashqp/core/internal/frankwolfe"
	"dashqp/core/internal/relax"
)

// progress is what a run has told its listener so far.
type progress struct {
	phase              Phase
	boundDue, nodesDue time.Duration
	reportedBound      float64
}

// finite is v for JSON, which has no infinity.
func finite(v float64) *float64 {
	if math.IsInf(v, 0) || math.IsNaN(v) {
		return nil
	}
	return &v
}

// boundOf is a search's lower bound, which is −Inf before it starts.
func (r *run) boundOf(s prover) float64 {
	if s == nil || r.pool.Unbounded {
		return math.Inf(-1)
	}
	return min(s.Bound(), r.pool.Objective)
}

func (r *run) emit(e Event) {
	if r.options.OnEvent == nil {
		return
	}
	e.Seconds, e.Phase, e.Nodes = r.elapsed().Seconds(), r.phase, r.log.Total
	if r.pool != nil {
		bound := r.boundOf(r.whole)
		e.Objective, e.Bound = r.withoutOffset(r.pool.Objective), r.withoutOffset(bound)
		if r.pool.Found() {
			e.Gap = finite(r.pool.Gap(bound))
		}
		if r.phase == PhaseKept {
			e.KeptBound = r.withoutOffset(r.boundOf(r.reduced))
		}
	}
	r.options.OnEvent(e)
}

func (r *run) enter(phase Phase) {
	if phase == r.phase {
		return
	}
	if r.log.Nodes > 0 {
		r.reportNodes()
	}
	r.phase, r.reportedBound = phase, math.Inf(-1)
	r.emit(Event{Kind: EventPhase})
}

func (r *run) announceIncumbent(source string) {
	e := Event{Kind: EventIncumbent, Source: source}
	if r.options.Trace {
		e.Items, e.Weights = slices.Clone(r.pool.Items), slices.Clone(r.pool.Weights)
	}
	r.emit(e)
}

func (r *run) announceFilterStep(round, step int, items []int, d *frankwolfe.Descent) {
	state := &FilterStep{Round: round, Step: step, Steps: frankwolfe.HalfLife(r.options.Filter.Alpha), Threshold: d.Threshold}
	if r.options.Trace {
		state.Items, state.Attention, state.Gradient = slices.Clone(items), slices.Clone(d.Attention), slices.Clone(d.Point.Gradient)
	}
	r.emit(Event{Kind: EventFilter, Filter: state})
}

// reportIfDue sends the throttled events.
func (r *run) reportIfDue(elapsed time.Duration) {
	if r.options.OnEvent == nil {
		return
	}
	if elapsed >= r.boundDue {
		rose := r.reportBound()
		if rose {
			r.boundDue = elapsed + boundInterval
		}
	}
	if elapsed >= r.nodesDue {
		r.nodesDue = elapsed + nodesInterval
		r.reportNodes()
	}
}

// reportBound announces the bound of the active search if it has risen.
func (r *run) reportBound() bool {
	bound := r.boundOf(r.activeSearch())
	if bound <= r.reportedBound || math.IsInf(bound, 0) {
		return false
	}
	r.reportedBound = bound
	r.emit(Event{Kind: EventBound})
	return true
}

func (r *run) reportNodes() {
	log := &r.log
	tree := &Tree{Serial: log.Serial, Open: log.Open, Fates: map[string]int64{}, Depths: append([]int64{}, log.Depths...)}
	for fate, count := range log.Fates {
		tree.Fates[bnb.Fate(fate).String()] = count
	}
	for _, v := range log.Visits {
		tree.Nodes = append(tree.Nodes, TreeNode{ID: v.ID, Parent: v.Parent, Item: v.Item, In: v.In, Fate: v.Fate.String(), Bound: r.nodeBound(v.Bound), Count: treeCount(v.Limit)})
	}
	log.Visits = log.Visits[:0]
	r.emit(Event{Kind: EventNodes, Tree: tree})
}

// nodeBound is a node's bound on the objective. The trees of the Sharpe ratio bound other quantities.
func (r *run) nodeBound(bound float64) *float64 {
	if r.problem.Sharpe != nil {
		return nil
	}
	return r.withoutOffset(bound)
}

func treeCount(limit *bnb.SignLimit) *TreeCount {
	if limit == nil {
		return nil
	}
	count := &TreeCount{Of: [...]string{relax.Longs: "longs", relax.Shorts: "shorts"}[limit.Sign], Max: new(limit.Count)}
	if limit.AtLeast {
		count.Min, count.Max = count.Max, nil
	}
	return count
}
