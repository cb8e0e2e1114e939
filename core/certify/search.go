package certify

import (
	"cmp"
	"math"
	"slices"

	"dashqp/core"
	"dashqp/core/internal/bnb"
	"dashqp/core/internal/incumbent"
	"dashqp/core/internal/linalg"
	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/problem"
	"dashqp/core/internal/relax"
	"dashqp/internal/message"
)

// search is one certified search. It starts a new tree whenever a better split of Σ pays.
// Everything here can be read at any pause.
type search struct {
	problem *problem.Problem
	options Options
	meter   *pace.Meter
	limits
	pool      *incumbent.Pool
	selection *relax.Selection
	// first is the answer that the search began with.
	first incumbent.Answer
	// tree is being searched, and best is the earlier tree with the highest bound.
	tree, best *tree
	nodes      int64
	// splitWeight is what the bounds so far would have gained from each item's d.
	splitWeight []float64
}

func (s *search) run(meter *pace.Meter) error {
	s.meter = meter
	if err := s.problem.CheckMatrix(meter); err != nil {
		return err
	}
	m := s.problem.CompileAsGiven(meter)
	m.DensifyIfSmall(meter)
	s.limits, s.splitWeight = newLimits(s.problem, m), make([]float64, m.Size())
	s.pool = incumbent.New(m)
	s.pool.OnBetter = func(string) { s.widen(s.pool.Answer) }
	s.selection = relax.NewSelection(s.pool, meter)
	if s.options.Start != nil {
		s.pool.Offer(linalg.Every(m.Size()), s.options.Start, "start")
	}
	first, err := s.firstSplit(m)
	if err != nil {
		return err
	}
	if err := s.findAnswer(); err != nil {
		return err
	}
	s.first = incumbent.Answer{Items: slices.Clone(s.pool.Items), Weights: slices.Clone(s.pool.Weights), Objective: s.pool.Objective}
	s.grow(s.newTree(m, first, s.rootSigns(m), &node{records: first.records, bound: s.leastValue()}))
	return nil
}

// firstSplit is a factor model's own, which needs no record, or else one that only shows Σ to be convex.
func (s *search) firstSplit(m *model.Model) (*split, error) {
	isOwn := m.Loadings != nil && m.Observations == nil
	for j := 0; isOwn && j < m.Size(); j++ {
		isOwn = m.Specific[j] > 0 || !isOpen(m, j)
	}
	if isOwn {
		return &split{d: m.Specific, isTuned: slices.Max(m.Specific) > 0}, nil
	}
	if m.Size() <= mostDense {
		if plain := s.newSplitter(m).plain(); plain != nil {
			return plain, nil
		}
	}
	if err := s.problem.CheckSemidefinite(m, s.meter); err != nil {
		return nil, err
	}
	return nil, message.RefuseAs("sigma", "singular_and_unbounded")
}

// findAnswer runs an ordinary solve, unless the start was feasible.
func (s *search) findAnswer() (err error) {
	if s.pool.Found() {
		return nil
	}
	solver, err := core.NewSolver((*core.Problem)(s.problem), core.Options{TimeLimit: max(1, s.options.TimeLimit/2), Threads: 1, Start: s.options.Start})
	if err != nil {
		return err
	}
	// A search that is stopped in the meantime keeps the answer so far.
	defer func() {
		solver.Stop()
		var result core.Result
		if result, err = solver.Result(); result.Weights != nil {
			s.pool.Offer(linalg.Every(len(result.Weights)), result.Weights, "solve")
		}
	}()
	for !solver.Step(solveSlice) {
		s.meter.Pause()
	}
	return nil
}

// grow searches until no node is left, and stops now and then to look for a better tree.
func (s *search) grow(t *tree) {
	start := s.meter.Spent()
	s.tree = t
	t.visitRoot()
	if items := t.survivors(); t.root.first != nil && 4*len(items) <= 3*t.model.Size() {
		s.tree = t.restarted(items, t.split.on(items))
		s.tree.visitRoot()
	}
	for allowed, tunings := int64(firstReview), 0; !s.tree.run(start + allowed); allowed = reviewGrowth * (s.meter.Spent() - start) {
		// A second split gains far less than the first.
		items, affordable := s.tree.survivors(), 2*allowed>>(3*tunings)
		if tunings < mostTunings && len(items) <= model.DenseLimit && bnb.TuningWork(len(items)) <= affordable {
			tunings++
			s.tune(items)
		}
	}
}

// tune replaces the tree if a split that is tuned to its nodes gives a much better root.
func (s *search) tune(items []int) {
	old := s.tree
	m, weights, total := old.model.Subset(items, s.meter), make([]float64, len(items)), 0.0
	for i, j := range m.Origin {
		total += s.splitWeight[j] * m.Unit[i]
	}
	for i, j := range m.Origin {
		weights[i] = s.splitWeight[j]/cmp.Or(total, 1) + evenWeight/(float64(len(items))*m.Unit[i])
	}
	d := bnb.TunedSplit(m, weights, s.meter)
	if d == nil {
		return
	}
	tuned := s.newSplitter(m).tuned(d)
	if tuned == nil {
		return
	}
	next := old.restarted(items, tuned)
	next.visitRoot()
	if !s.pool.Found() || s.pool.Objective-next.root.bound < worthRestart*(s.pool.Objective-old.root.bound) {
		s.best, s.tree = s.strongest(), next
	}
}

// leastValue is the bound that the checker starts from.
func (s *search) leastValue() float64 {
	if s.problem.Observations != nil {
		return 0
	}
	return math.Inf(-1)
}

// cutoff is the bound that closes a node.
func (s *search) cutoff() float64 { return s.within(closingGap) }

// within is the bound that leaves the given gap, as the checker measures it.
func (s *search) within(gap float64) float64 {
	if !s.pool.Found() {
		return math.Inf(1)
	}
	size := math.Abs(s.pool.Objective)
	if s.problem.Observations != nil {
		size = max(size, exactFit*s.scale)
	} else if size <= zeroObjective*s.scale {
		size = gapFloor * s.scale
	}
	return s.pool.Objective - gap*size
}

// strongest is the tree with the highest bound, or nil.
func (s *search) strongest() *tree {
	if s.best != nil && s.best.bound() > s.tree.bound() {
		return s.best
	}
	return s.tree
}

func (s *search) bound() float64 {
	if s.tree == nil {
		return math.Inf(-1)
	}
	return min(s.strongest().bound(), s.pool.Objective)
}

// ending is the status of a search that has run to its end.
func (s *search) ending() core.Status {
	switch bound := s.bound(); {
	case math.IsInf(bound, 1):
		return core.Infeasible
	case bound >= s.cutoff():
		return core.Optimal
	case s.tree != nil && s.tree.bytes >= mostBytes:
		return core.MemoryLimit
	}
	return core.Inaccurate
}

func (s *search) hasImproved() bool {
	return s.tree != nil && s.pool.Found() && s.first.Objective-s.pool.Objective > s.pool.Objective-s.within(aimedGap)
}

// answer is the first one, unless the search has found one that is clearly better.
func (s *search) answer() *incumbent.Answer {
	switch {
	case s.pool == nil || !s.pool.Found():
		return nil
	case s.tree != nil && !s.hasImproved():
		return &s.first
	}
	return &s.pool.Answer
}
