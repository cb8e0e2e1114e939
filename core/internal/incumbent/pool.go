// Package incumbent keeps the incumbent: the best answer of a solve. Every search offers its finds
// here, and none is believed until it is checked on the problem as given.
package incumbent

import (
	"math"
	"slices"

	"dashqp/core/internal/model"
)

// Answer is a feasible point: its non-zero weights, and their items in the
// problem as given.
type Answer struct {
	Items     []int
	Weights   []float64
	Objective float64
	// selection identifies the set of items.
	selection uint64
}

// none is the objective of no answer.
var none = math.Inf(1)

// Pool holds the best answer so far.
type Pool struct {
	// Answer has an infinite Objective until something feasible is offered.
	Answer
	// Unbounded is set once a feasible selection is known to have no minimum.
	Unbounded bool
	// PreferFewer lets an answer with fewer items win a tie, and no other.
	PreferFewer bool
	// Rank, if set, replaces the model's objective. It may return +Inf to refuse a point.
	Rank func(items []int, weights []float64) float64
	// RankScale is a size to compare with a rank of 0.
	RankScale float64
	// Admits, if set, is a further test of a point that meets the model's limits.
	Admits func(items []int, weights []float64) bool
	// OnFeasible, if set, sees every offer that meets the limits.
	OnFeasible func(items []int, weights []float64, source string)
	// OnBetter, if set, is told what found each better answer.
	OnBetter func(source string)

	model  *model.Model
	scale  float64
	offer  Answer
	others []Answer
}

// New returns an empty pool for the problem as given.
func New(m *model.Model) *Pool {
	return &Pool{Answer: Answer{Objective: none}, model: m, scale: m.ObjectiveScale()}
}

// Found reports whether the pool holds an answer.
func (p *Pool) Found() bool { return !math.IsInf(p.Objective, 1) }

// HasRoomFor reports whether the problem as given lets all the items have a weight at once.
func (p *Pool) HasRoomFor(items []int) bool { return p.model.HasRoomFor(items) }

// Offer checks weights on the given items, and keeps them if they are the best
// so far. It returns their objective, which is infinite if they break a limit.
func (p *Pool) Offer(items []int, weights []float64, source string) float64 {
	offer := &p.offer
	offer.Items, offer.Weights = offer.Items[:0], offer.Weights[:0]
	for i, w := range weights {
		if w != 0 {
			offer.Items, offer.Weights = append(offer.Items, items[i]), append(offer.Weights, w)
		}
	}
	if !p.model.Feasible(offer.Items, offer.Weights) || p.Admits != nil && !p.Admits(offer.Items, offer.Weights) {
		return math.Inf(1)
	}
	if p.OnFeasible != nil {
		p.OnFeasible(offer.Items, offer.Weights, source)
	}
	objective, isSound := p.measure(offer)
	if !isSound {
		return max(objective, p.Objective)
	}
	if math.IsNaN(objective) || math.IsInf(objective, 0) {
		return math.Inf(1)
	}
	offer.Objective, offer.selection = objective, Fingerprint(offer.Items)
	if p.PreferFewer && math.Abs(objective-p.Objective) <= tieGap*p.size() {
		if len(offer.Items) < len(p.Items) {
			p.promote(offer)
			p.others = slices.DeleteFunc(p.others, func(other Answer) bool { return other.Objective < p.Objective })
		}
		return objective
	}
	// A gain within rounding is a tie.
	if objective >= p.Objective-leastImprovement*math.Abs(objective) {
		p.remember(offer)
		return objective
	}
	p.promote(offer)
	if p.OnBetter != nil {
		p.OnBetter(source)
	}
	return objective
}

// measure gives a feasible point's objective, and reports whether rounding leaves it any meaning.
func (p *Pool) measure(offer *Answer) (objective float64, isSound bool) {
	if p.Rank != nil {
		return p.Rank(offer.Items, offer.Weights), true
	}
	objective = p.model.Objective(offer.Items, offer.Weights)
	terms := p.model.TermSize(offer.Items, offer.Weights)
	rounding := p.model.RiskRounding(2*len(offer.Items)) * terms
	if p.Found() && p.model.Observations == nil && terms > mostCancellation*max(math.Abs(objective), p.scale) {
		// Weights that have run off along a flat direction measure only the last bits of Σ.
		return objective, false
	}
	if rounding > objectiveAccuracy*math.Abs(objective) && objective-rounding < p.Objective {
		objective = p.model.PreciseObjective(offer.Items, offer.Weights)
	}
	return objective, true
}

// Cutoff is the bound from which a part of the search holds nothing worth finding.
func (p *Pool) Cutoff() float64 {
	if !p.Found() {
		return p.Objective
	}
	return p.Objective - pruningGap*p.size()
}

// Gap is the share of the objective by which it may exceed the optimum.
func (p *Pool) Gap(bound float64) float64 {
	if bound >= p.Objective {
		return 0
	}
	return (p.Objective - bound) / p.size()
}

// Refutes reports whether the answer lies clearly below a supposed bound.
func (p *Pool) Refutes(bound float64) bool {
	return p.Found() && !math.IsInf(bound, 1) && bound-p.Objective > ProofGap*p.size()
}

// size is what gaps are a share of: the objective, unless that is a rounded 0.
func (p *Pool) size() float64 {
	size := math.Abs(p.Objective)
	if p.model.Observations != nil {
		return max(size, exactFit*p.model.Offset)
	}
	scale := p.scale
	if p.Rank != nil {
		scale = p.RankScale
	}
	if size > zeroObjective*scale {
		return size
	}
	return gapFloor * scale
}
