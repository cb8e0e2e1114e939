package core

import (
	"context"
	"math"
	"time"

	"dashqp/core/internal/driver"
	"dashqp/core/internal/pace"
)

type (
	// Options steers a solve. The zero value is the default.
	Options = driver.Options
	// FilterOptions steers the Frank-Wolfe filter.
	FilterOptions = driver.FilterOptions
	// Method names a way to solve a problem.
	Method = driver.Method
	// Solver is a solve that advances in slices, by its methods Step, Stop and Result.
	Solver = driver.Solver
	// Helper is a thread that works for a solve with which it shares no memory.
	Helper = driver.Helper

	// Result is the outcome of a solve. It marshals to the result file's JSON.
	Result = driver.Result
	// Status says how a solve ended.
	Status = driver.Status
	// RunnerUp is a feasible answer with another selection than the best one.
	RunnerUp = driver.RunnerUp
	// Ranking says how much is proven of the n best answers.
	Ranking = driver.Ranking
	// LeastRisk is the least variance that the limits allow, where a cap is below it.
	LeastRisk = driver.LeastRisk

	// Event is one entry of a solve's progress.
	Event = driver.Event
	// EventKind says what an [Event] announces.
	EventKind = driver.EventKind
	// Phase is a stage of a solve.
	Phase = driver.Phase
	// FilterStep is the state of the filter after one of its moves.
	FilterStep = driver.FilterStep
	// Tree describes the branch-and-bound tree that is being searched.
	Tree = driver.Tree
	// TreeNode is one visited node of a [Tree].
	TreeNode = driver.TreeNode
	// TreeCount is the limit that a node puts on the number of long or of short items.
	TreeCount = driver.TreeCount
)

// The values of [Method], [Status], [EventKind] and [Phase], and the time limit of [Options] that set none.
const (
	Auto  = driver.Auto
	Dash  = driver.Dash
	Exact = driver.Exact

	Optimal        = driver.Optimal
	ReducedOptimal = driver.ReducedOptimal
	Inaccurate     = driver.Inaccurate
	TimeLimit      = driver.TimeLimit
	MemoryLimit    = driver.MemoryLimit
	Stopped        = driver.Stopped
	Infeasible     = driver.Infeasible
	Unbounded      = driver.Unbounded

	EventPhase     = driver.EventPhase
	EventFilter    = driver.EventFilter
	EventIncumbent = driver.EventIncumbent
	EventBound     = driver.EventBound
	EventNodes     = driver.EventNodes

	PhaseSetup  = driver.PhaseSetup
	PhaseFilter = driver.PhaseFilter
	PhaseKept   = driver.PhaseKept
	PhaseWhole  = driver.PhaseWhole

	DefaultTimeLimit = driver.DefaultTimeLimit
)

// cancelInterval is how often Solve looks at its context.
const cancelInterval = 10 * time.Millisecond

// ErrFault is in the error of a solve that a bug in this package ended. Its result then has the best answer so far.
var ErrFault = pace.ErrFault

// Solve runs a problem until it is proven, its time is up or ctx is cancelled,
// which gives the best answer so far as [Stopped]. An error is an [*InputError], or [ErrFault].
func Solve(ctx context.Context, p *Problem, o Options) (Result, error) {
	s, err := NewSolver(p, o)
	if err != nil {
		return Result{}, err
	}
	for !s.Step(cancelInterval) {
		if ctx.Err() != nil {
			s.Stop()
		}
	}
	return s.Result()
}

// NewSolver starts the clock and checks its input, but for the entries of Σ: that
// is left to the steps. The problem must not change until the solve has ended.
// Call Stop to abandon it.
func NewSolver(p *Problem, o Options) (*Solver, error) { return driver.New(p.inner(), o) }

// NewHelper prepares to help a solve of p that runs in the same release of this
// package. It hands its messages for that solve to reply.
func NewHelper(p *Problem, reply func(message []byte)) *Helper {
	return driver.NewHelper(p.inner(), reply)
}

// RelativeGap is the paper's R_g: how much lower objective is than baseline, as a
// share of |baseline|. It is infinite if baseline alone is 0.
func RelativeGap(baseline, objective float64) float64 {
	if baseline == objective {
		return 0
	}
	return (baseline - objective) / math.Abs(baseline)
}
