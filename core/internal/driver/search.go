// Package driver runs a solve: it orders the filter, the primal heuristics and
// branch-and-bound, reports their progress, and says what they have proven.
//
// # The n best
//
// Further answers come from Lawler's partition. Let a part be the selections that have all
// of H and none of X, and let its best answer use the further items j₁, …, jₘ. Every selection
// of the part that lacks one of those lies in exactly one of
//
//	(H ∪ {j₁, …, jᵢ₋₁},  X ∪ {jᵢ})   for i = 1, …, m.
//
// Each is solved as a problem of its own, and the best answer of any open part is the next.
//
// The method is from E. L. Lawler, "A Procedure for Computing the K Best Solutions to Discrete
// Optimization Problems", Management Science 18(7), 1972. We know it from its case for paths,
// at https://en.wikipedia.org/wiki/Yen%27s_algorithm, and have not read the article.
package driver

import (
	"math"
	"slices"
	"time"

	"dashqp/core/internal/bnb"
	"dashqp/core/internal/conflict"
	"dashqp/core/internal/heuristic"
	"dashqp/core/internal/incumbent"
	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/problem"
)

// search is the state of one problem's solve, and the order in which each method works.
type search struct {
	problem *problem.Problem
	options Options
	meter   *pace.Meter
	report  reporter

	model *model.Model
	// checked, if set, is a model with the same Σ, which has passed its checks.
	checked *model.Model
	goal    goal
	// pool holds the incumbent and its runners-up. fallback holds a first guess that
	// Dash gives only if it ends with none, so that its answers stay the paper's.
	pool, fallback *incumbent.Pool
	log            bnb.Log
	phase          Phase
	// whole and reduced are the searches of all items and of the kept ones.
	whole, reduced prover
	kept           [][]int
	// keptSolved is set when the reduced search is finished.
	keptSolved bool
	// isHeldOut is set if a cap leaves a held item no weight, so that no search is needed.
	isHeldOut bool
	conflict  conflict.Conflict
	// leastRisk is the search for the least variance, once no point has met a cap on it.
	leastRisk *search
	// cardinalityRedundant is set if it is proven that no larger k would give a better answer.
	cardinalityRedundant bool
	// rank is that of Σ if it is below k, and otherwise −1.
	rank int
	// heuristicShare is the part of the work that Auto now gives to the primal heuristics.
	heuristicShare float64
	err            error
}

func newSearch(p *problem.Problem, o Options, start time.Duration) *search {
	s := &search{problem: p, options: o, rank: -1, log: bnb.Log{Trace: o.Trace}}
	s.report = reporter{search: s, start: start, reportedBound: math.Inf(-1)}
	return s
}

func (s *search) run(meter *pace.Meter) {
	s.meter = meter
	s.enter(PhaseSetup)
	if s.err = s.setUp(); s.err != nil {
		return
	}
	s.conflict = conflict.Presolve(s.problem, s.model)
	candidates := s.model.Candidates()
	s.isHeldOut = slices.ContainsFunc(candidates, func(j int) bool { return s.model.MinBuy[j] > 0 && !s.model.Usable(j) })
	if s.conflict.Fields != nil || s.isHeldOut {
		return
	}
	if s.options.Start != nil {
		heuristic.WarmStart(s.guide(s.model), s.options.Start, s.fallback, meter)
	}
	s.rank = rankBelowK(s.model, candidates, meter)
	if len(candidates) == 0 {
		candidates = []int{0}
	}
	m := s.model.Subset(candidates, meter)
	switch s.options.Method {
	case Auto:
		s.auto(m)
	case Dash:
		s.dash(m)
	case Exact:
		s.prove(m, PhaseWhole, alone)
	}
	if s.whole != nil && !s.pool.Unbounded {
		s.conflict = s.whole.conflict()
	}
}

// setUp makes the model and checks Σ. A first guess comes before the costly part of that.
func (s *search) setUp() error {
	if s.checked == nil {
		if err := s.problem.CheckMatrix(s.meter); err != nil {
			return err
		}
	}
	m := s.problem.CompileAsGiven(s.meter)
	s.model, s.goal = m, goalOf(s.problem, m)
	s.pool = s.goal.newPool()
	s.pool.OnBetter = s.report.incumbent
	s.fallback = s.pool
	if s.options.Method == Dash {
		s.fallback = s.goal.newPool()
	}
	heuristic.FirstGuess(s.guide(m), m.Candidates(), s.fallback, s.meter)
	if wantsStepwise(s.problem, m) {
		heuristic.Stepwise(m, s.fallback, s.meter)
	}
	if s.checked != nil {
		m.Dense, m.Repair, m.HasFullRank = s.checked.Dense, s.checked.Repair, s.checked.HasFullRank
		return nil
	}
	m.DensifyIfSmall(s.meter)
	m.CheckRank(s.meter)
	return s.problem.CheckSemidefinite(m, s.meter)
}

func (s *search) guide(m *model.Model) *model.Model { return s.goal.guide(m, s.fallback) }

func (s *search) enter(phase Phase) {
	if phase != s.phase {
		s.report.leavePhase()
		s.phase = phase
		s.report.emit(Event{Kind: EventPhase})
	}
}

// wantsStepwise reports whether stepwise selection suits the problem, and would answer
// well before Σ is formed or checked.
func wantsStepwise(p *problem.Problem, m *model.Model) bool {
	isSemidefinite := m.Loadings != nil || m.Observations != nil
	isWide := m.Size() >= leastStepwiseItems && m.K <= min(mostStepwiseK, m.Size()/2)
	return isSemidefinite && isWide && p.Beyond(problem.LeastSquares) == nil && len(p.Hold) <= m.K
}

// prove searches m to the end. The search is stored first, so that its bound can be read meanwhile.
func (s *search) prove(m *model.Model, phase Phase, minimise bnb.Minimiser) {
	s.enter(phase)
	p := s.goal.newProver(m, s.pool, &s.log)
	if phase == PhaseKept {
		s.reduced = p
	} else {
		s.whole = p
	}
	p.Run(minimise, s.meter)
}

// alone runs a tree with no heuristics beside it.
func alone(tree *bnb.Solver, _ *model.Model, _ *incumbent.Pool, meter *pace.Meter) { tree.Run(meter) }

// activeProver is that of the current phase, or nil.
func (s *search) activeProver() prover {
	if s.phase == PhaseKept {
		return s.reduced
	}
	return s.whole
}

// boundOf is a prover's lower bound, which is −Inf before it starts.
func (s *search) boundOf(p prover) float64 {
	if p == nil || s.pool.Unbounded {
		return math.Inf(-1)
	}
	return min(p.Bound(), s.pool.Objective)
}

func (s *search) isInfeasible() bool {
	return !s.fallback.Found() && !s.pool.Found() && (s.conflict.Fields != nil || s.isHeldOut || math.IsInf(s.boundOf(s.whole), 1))
}
