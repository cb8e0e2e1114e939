package driver

import (
	"dashqp/core/internal/bnb"
	"dashqp/core/internal/conflict"
	"dashqp/core/internal/incumbent"
	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/problem"
	"dashqp/core/internal/riskcap"
	"dashqp/internal/message"
)

// A goal is what a solve optimises. Whatever it is, the work is done by minimising quadratic models.
type goal interface {
	// newPool ranks the points of the whole model by the goal.
	newPool() *incumbent.Pool
	// guide is a model on the items of m whose minimisers are good answers, given the best one so far.
	guide(m *model.Model, best *incumbent.Pool) *model.Model
	// newProver prepares a search of m, which is the whole model or a subset.
	newProver(m *model.Model, pool *incumbent.Pool, log *bnb.Log) prover
	// isModelObjective says that the goal is the model's own objective. Only then do a
	// swap's gain, a node's bound and a helper's search say anything about it.
	isModelObjective() bool
	// stated is an answer's value as a result gives it.
	stated(a incumbent.Answer) float64
	// unboundedWarning says why there is no best answer.
	unboundedWarning() message.Message
}

// A prover is a search that bounds a goal. All but Run may be called while that is paused.
type prover interface {
	Run(minimise bnb.Minimiser, meter *pace.Meter)
	// Bound is +Inf if no point counts as an answer.
	Bound() float64
	RuledOut() int
	// sharedTree is the tree that helpers may work on, or nil.
	sharedTree() *bnb.Solver
	// conflict is set if the limits can be met, but by no point that counts as an answer.
	conflict() conflict.Conflict
	// openGapWarning says why a search that has ended left a gap.
	openGapWarning() message.Message
}

func goalOf(p *problem.Problem, whole *model.Model) goal {
	if p.Sharpe != nil {
		return sharpeGoal{whole, p.Sharpe.RiskFree}
	}
	if p.MostReturn != nil {
		return cappedGoal{riskcap.NewGoal(whole, *p.MostReturn)}
	}
	return quadraticGoal{whole, p.Offset}
}

// quadraticGoal is the least x'Σx − μ'x.
type quadraticGoal struct {
	whole  *model.Model
	offset *float64
}

func (g quadraticGoal) newPool() *incumbent.Pool                           { return incumbent.New(g.whole) }
func (quadraticGoal) guide(m *model.Model, _ *incumbent.Pool) *model.Model { return m }
func (quadraticGoal) isModelObjective() bool                               { return true }
func (quadraticGoal) unboundedWarning() message.Message                    { return message.New("unbounded") }

func (quadraticGoal) newProver(m *model.Model, pool *incumbent.Pool, log *bnb.Log) prover {
	return treeProver{bnb.New(m, pool, log), m, pool}
}

func (g quadraticGoal) stated(a incumbent.Answer) float64 {
	if g.offset == nil {
		return a.Objective
	}
	return g.whole.StatedObjective(a.Items, a.Weights, *g.offset)
}

// treeProver is one branch-and-bound.
type treeProver struct {
	*bnb.Solver
	model *model.Model
	pool  *incumbent.Pool
}

func (t treeProver) Run(minimise bnb.Minimiser, meter *pace.Meter) {
	minimise(t.Solver, t.model, t.pool, meter)
}
func (t treeProver) sharedTree() *bnb.Solver       { return t.Solver }
func (treeProver) conflict() conflict.Conflict     { return conflict.Conflict{} }
func (treeProver) openGapWarning() message.Message { return message.New("inaccurate") }
