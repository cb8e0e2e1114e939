// Package riskcap maximises the reward r, which is the return less costs, among the points
// whose variance v is within a cap.
//
// At any return weight W > 0, a point within the cap has
//
//	v − cap − W·r ≤ −W·r,
//
// so the bounds of an ordinary tree on the left side hold for the right, by which its answers
// are ranked. That Lagrangian relaxation leaves a gap, since the best point need not lie on the convex hull
// of all (v, r). The tree therefore goes on below a node whose relaxation is a selection, and closes it
// by the best W for that node alone. A better answer needs no new tree, and trading costs no new kind of row.
//
// The tree's W is the slope at the cap of the hull of the points seen so far, which leaves the
// least gap. It starts again if that slope changes much.
package riskcap

import (
	"math"
	"slices"

	"dashqp/core/internal/bnb"
	"dashqp/core/internal/heuristic"
	"dashqp/core/internal/incumbent"
	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/relax"
)

// Solver is the proof of one model's most reward. Bound may be called while Run is paused.
type Solver struct {
	goal *Goal
	// model is the part of the problem that is searched.
	model    *model.Model
	pool     *incumbent.Pool
	log      *bnb.Log
	minimise bnb.Minimiser
	meter    *pace.Meter

	// floor is the best bound of earlier searches, and rising that of the one in hand, or nil.
	floor  float64
	rising func() float64
	// seen holds every point that has met all limits but the cap.
	seen hull
	// weight is the present tree's, and ownWeight the one at which the best answer is best on its items.
	weight, ownWeight float64
	// waiting is the most promising selection that has yet to be fitted, and fitted has those that were.
	waiting incumbent.Answer
	fitted  map[uint64]bool
	fitWork int64
}

// New prepares a search of m, which is the goal's model or a subset. pool must come from [Goal.NewPool].
func New(g *Goal, m *model.Model, pool *incumbent.Pool, log *bnb.Log) *Solver {
	return &Solver{goal: g, model: m, pool: pool, log: log, floor: math.Inf(-1), fitted: map[uint64]bool{}}
}

// Bound is a lower bound for the negated reward: +Inf if no point is within the cap.
func (s *Solver) Bound() float64 {
	if s.rising == nil {
		return s.floor
	}
	return max(s.floor, s.rising())
}

// RuledOut is 0, since the searches of one proof do not share their items.
func (s *Solver) RuledOut() int { return 0 }

func (s *Solver) isDone() bool {
	return s.pool.Unbounded || math.IsInf(s.Bound(), 1) || s.pool.Found() && s.pool.Gap(s.Bound()) <= closedGap
}

// Run searches until the most reward is proven.
func (s *Solver) Run(minimise bnb.Minimiser, meter *pace.Meter) {
	s.minimise, s.meter, s.weight = minimise, meter, s.goal.typicalWeight(s.pool)
	if math.IsInf(s.goal.limit, 1) {
		s.ignoreCap()
		return
	}
	for _, start := range s.goal.starts {
		s.fit(start, "start", s.pool.Cutoff)
	}
	if !s.pool.Found() {
		s.reachCap()
	}
	if !s.pool.Found() {
		return
	}
	s.fit(s.pool.Answer, "tree", noCutoff)
	triedWithoutCap := false
	for trees := 0; !s.isDone() && trees < mostTrees; trees++ {
		if s.seen.crossing(s.goal) == 0 && !triedWithoutCap {
			s.ignoreCap()
			triedWithoutCap = true
			continue
		}
		s.weight = s.bestWeight()
		if finished := s.searchPriced(trees == mostTrees-1); finished && s.bestWeight() == s.weight {
			break
		}
	}
	if !s.pool.Unbounded {
		s.fitRunnersUp()
	}
}

func noCutoff() float64 { return math.Inf(1) }

// see records a point that meets every limit but the cap.
func (s *Solver) see(items []int, weights []float64, source string) {
	at := s.goal.pointOf(items, weights)
	s.seen.add(at)
	if s.goal.allows(at) {
		s.pool.Offer(items, weights, source)
	}
	// No weights on a selection do better than its least priced objective, if these are the ones that have it.
	hope := at.excess/s.weight - at.reward
	if hope < s.pool.Cutoff() && (s.waiting.Items == nil || hope < s.waiting.Objective) && !s.fitted[incumbent.Fingerprint(items)] {
		s.waiting = incumbent.Answer{Items: slices.Clone(items), Weights: slices.Clone(weights), Objective: hope}
	}
}

// newPool is for a model with its own objective, whose points are all seen.
func (s *Solver) newPool(whole *model.Model) *incumbent.Pool {
	pool := incumbent.New(whole)
	for _, known := range append([]incumbent.Answer{s.pool.Answer}, s.pool.RunnersUp()...) {
		pool.Offer(known.Items, known.Weights, "start")
	}
	pool.OnFeasible = s.see
	return pool
}

// search runs a tree, with heuristics that offer to pool, and reports whether it finished.
func (s *Solver) search(tree *bnb.Solver, m *model.Model, pool *incumbent.Pool, enough func() bool) (finished bool) {
	start := s.meter.Spent() - s.fitWork
	finished = s.meter.RunUntil(func(meter *pace.Meter) { s.minimise(tree, m, pool, meter) }, func() bool {
		if s.waiting.Items != nil && float64(s.fitWork) <= fitShare*float64(s.meter.Spent()-start) {
			s.fit(s.waiting, "tree", s.pool.Cutoff)
		}
		return enough() || s.isDone()
	})
	s.floor, s.rising = s.Bound(), nil
	if s.waiting.Items != nil && !s.isDone() {
		s.fit(s.waiting, "tree", s.pool.Cutoff)
	}
	return finished
}

// reachCap lowers the variance until a point is within the cap, or it is proven that none is.
func (s *Solver) reachCap() {
	g := s.goal
	m, pool := g.priced(s.model, s.model.Origin, 0), s.newPool(g.priced(g.whole, g.whole.Origin, 0))
	tree := bnb.New(m, pool, s.log)
	s.rising = func() float64 {
		if min(tree.Bound(), pool.Objective) > capTolerance*g.limit && !pool.Unbounded {
			return math.Inf(1)
		}
		return math.Inf(-1)
	}
	s.search(tree, m, pool, s.pool.Found)
}

// ignoreCap maximises the reward alone, until a point above the cap shows that the cap matters.
func (s *Solver) ignoreCap() {
	m, pool := s.model.WithoutRisk(0), s.newPool(s.goal.whole.WithoutRisk(0))
	tree := bnb.New(m, pool, s.log)
	s.rising = func() float64 {
		if pool.Unbounded {
			return math.Inf(-1)
		}
		return min(tree.Bound(), pool.Objective)
	}
	s.search(tree, m, pool, func() bool { return s.pool.Gap(pool.Objective) > closedGap && !math.IsInf(s.goal.limit, 1) })
	s.pool.Unbounded = s.pool.Unbounded || pool.Unbounded && math.IsInf(s.goal.limit, 1)
}

// bestWeight is the W that leaves the least gap among the points seen. The best answer's own is preferred, since
// the hull's edges are mere rounding next to an answer that lies on it.
func (s *Solver) bestWeight() float64 {
	crossing := s.seen.crossing(s.goal)
	switch {
	case s.ownWeight > 0 && (crossing == 0 || s.seen.dual(s.ownWeight) <= s.seen.dual(crossing)+fitGap*math.Abs(s.pool.Objective)):
		return s.ownWeight
	case crossing > 0:
		return crossing
	}
	return s.weight
}

// searchPriced runs a tree at the present weight until it is finished, or that weight is stale.
func (s *Solver) searchPriced(isLast bool) (finished bool) {
	g, weight := s.goal, s.weight
	m, priced, ranked := g.priced(s.model, s.model.Origin, weight), s.newPool(g.priced(g.whole, g.whole.Origin, weight)), g.newPool(weight)
	catchUp := func() {
		if weight*s.pool.Objective < ranked.Objective {
			ranked.Offer(s.pool.Items, s.pool.Weights, "start")
		}
		s.pool.Unbounded = s.pool.Unbounded || ranked.Unbounded
		ranked.Unbounded = s.pool.Unbounded
	}
	catchUp()
	ranked.OnFeasible = func(items []int, weights []float64, source string) { priced.Offer(items, weights, source) }
	tree := bnb.New(m, ranked, s.log)
	tree.Tighten = func(items []int, states []relax.State, meter *pace.Meter) (float64, []float64) {
		known := s.fitItems(items, func(i int) relax.State { return states[i] }, "tree", s.pool.Cutoff, meter)
		catchUp()
		return weight * known.bound, known.x
	}
	s.rising = func() float64 { return min(tree.Bound(), ranked.Objective) / weight }

	// gaps are those at the last three doublings of the work.
	start, due, gaps := s.meter.Spent(), int64(leastTreeWork), [3]float64{}
	s.waiting.Items = nil
	finished = s.search(tree, m, priced, func() bool {
		catchUp()
		work := s.meter.Spent() - start
		if work < due || isLast {
			return false
		}
		due, gaps = 2*work, [3]float64{gaps[1], gaps[2], s.pool.Objective - tree.Bound()/weight}
		better := s.bestWeight()
		loss := s.seen.dual(weight) - s.seen.dual(better)
		factor := staleFactor
		if work < youngTreeWork {
			factor = youngStaleFactor
		}
		isFarOff := max(better/weight, weight/better) > factor && loss > closedGap*math.Abs(s.pool.Objective)
		return isFarOff || gaps[0] > 0 && loss > staleShare*gaps[0]
	})
	catchUp()
	return finished
}

// fit brings a selection to the cap, with the signs of its weights. It passes over one that the model lacks.
func (s *Solver) fit(a incumbent.Answer, source string, cutoff func() float64) {
	s.waiting.Items, s.fitted[incumbent.Fingerprint(a.Items)] = nil, true
	items, weights, start := slices.Clone(a.Items), slices.Clone(a.Weights), s.meter.Spent()
	for j, isHeld := range s.goal.whole.Hold {
		if isHeld && !slices.Contains(items, j) {
			items, weights = append(items, j), append(weights, 0)
		}
	}
	if slices.ContainsFunc(items, func(j int) bool { _, found := slices.BinarySearch(s.model.Origin, j); return !found }) {
		return
	}
	s.fitItems(items, func(i int) relax.State {
		if weights[i] < 0 {
			return relax.Short
		}
		return relax.Long
	}, source, cutoff, s.meter)
	s.fitWork += s.meter.Spent() - start
}

// fitItems takes items of the problem as given. It may pause, and be called again meanwhile on another meter.
func (s *Solver) fitItems(items []int, stateOf func(i int) relax.State, source string, cutoff func() float64, meter *pace.Meter) fit {
	whole := s.goal.whole
	if len(items) == 0 {
		return fit{bound: s.pool.Offer(nil, nil, source)}
	}
	if len(items) > mostFitItems {
		return fit{bound: math.Inf(-1)}
	}
	var heldItems []int
	var heldWeights []float64
	f := NewFitter(s.goal, meter)
	f.onPoint = func(items []int, weights []float64) {
		heldItems, heldWeights = heldItems[:0], heldWeights[:0]
		for i, w := range weights {
			if w != 0 {
				heldItems, heldWeights = append(heldItems, items[i]), append(heldWeights, w)
			}
		}
		if whole.Feasible(heldItems, heldWeights) {
			s.fitted[incumbent.Fingerprint(heldItems)] = true
			s.see(heldItems, heldWeights, source)
		}
	}
	f.load(items, stateOf)
	known := f.run(s.weight, cutoff)
	if known.x == nil || !s.goal.allows(known.point) || !whole.Feasible(heldItems, heldWeights) {
		return known
	}
	if known.isUnbounded && whole.HasRoomFor(items) {
		s.pool.Unbounded = true
	}
	if -known.reward <= s.pool.Objective+fitGap*math.Abs(known.reward) {
		s.ownWeight = 0
		if !math.IsInf(known.weight, 1) {
			s.ownWeight = known.weight
		}
	}
	return known
}

// fitRunnersUp gives the best answer and its best swaps their best weights.
func (s *Solver) fitRunnersUp() {
	g := s.goal
	others := append([]incumbent.Answer{s.pool.Answer}, s.pool.RunnersUp()...)
	if s.model.K < s.model.Size() {
		swaps := incumbent.New(g.priced(g.whole, g.whole.Origin, s.weight))
		swaps.Offer(s.pool.Items, s.pool.Weights, "")
		heuristic.New(g.priced(s.model, s.model.Origin, s.weight), swaps, 0, s.meter).OfferBestSwaps()
		others = append(others, swaps.RunnersUp()...)
	}
	for i, a := range others {
		// The pools reuse their memory.
		others[i] = incumbent.Answer{Items: slices.Clone(a.Items), Weights: slices.Clone(a.Weights)}
	}
	for _, a := range others {
		s.fit(a, "swap", noCutoff)
	}
}
