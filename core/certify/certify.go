// Package certify writes a certificate: an answer, and a tree of cases that proves it optimal or
// proves the problem infeasible. Package verify checks it, and is the only judge of what it proves.
//
// The search is a branch-and-bound of its own, in floating point, with only the steps that the
// checker can repeat. docs/certificates.md has the format. Unlike core, this package needs gonum.
package certify

import (
	"cmp"
	"context"
	"errors"
	"math"
	"time"

	"dashqp/core"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/problem"
	"dashqp/internal/message"
)

// Options steers a certified search. The zero value is the default.
type Options struct {
	// TimeLimit counts from the call, and is [core.DefaultTimeLimit] if it is 0.
	TimeLimit time.Duration
	// Start is the answer to prove, such as the weights of a solve. The certificate has another only
	// if that is clearly better. Without a feasible start, an ordinary solve gets up to half of the time.
	Start []float64
}

// Progress is the search's own account, in floating point. Objective and Bound leave out the offset.
type Progress struct {
	Nodes int64 `json:"nodes"`
	// Bytes is about the size of the certificate so far.
	Bytes     int      `json:"bytes"`
	Objective *float64 `json:"objective"`
	Bound     *float64 `json:"bound"`
}

// Result is the outcome of a certified search.
type Result struct {
	Progress
	// Status is what the search expects a check to find: [core.Optimal] or [core.Infeasible].
	// Any other says why it expects only a bound, where [core.MemoryLimit] is the limit on a certificate's size.
	Status core.Status `json:"status"`
	// Improved says that the search found a clearly better answer than it began with, which the certificate has.
	Improved bool `json:"improved"`
	// Certificate is the file.
	Certificate []byte `json:"-"`
}

// Solver is a certified search that advances in slices. It is not safe for concurrent use.
type Solver struct {
	search *search
	task   *pace.Task
	start  time.Duration
	done   bool
	result Result
	err    error
}

// Solve runs a certified search to its end, or until ctx is cancelled. Its errors are those of [Solver.Result].
func Solve(ctx context.Context, p *core.Problem, o Options) (Result, error) {
	s, err := NewSolver(p, o)
	if err != nil {
		return Result{}, err
	}
	for done := false; !done && ctx.Err() == nil; {
		done = s.Step(cancelInterval)
	}
	s.Stop()
	return s.Result()
}

// Covers returns a [*core.InputError] that names what a certificate cannot cover in p, if there is
// any such rule. Whether Σ allows one is known only in the search.
func Covers(p *core.Problem) error {
	if err := (*problem.Problem)(p).CheckCertifiable(); err != nil {
		return err
	}
	if len(p.Mu) > mostDense && (p.Factors == nil || p.Observations != nil) {
		return message.RefuseAs("mu", "too_large_to_certify", len(p.Mu), mostDense)
	}
	return nil
}

// NewSolver starts the clock and checks its input. The problem must not change until the search has ended.
// Call Stop to abandon it.
func NewSolver(p *core.Problem, o Options) (*Solver, error) {
	given := (*problem.Problem)(p)
	if err := cmp.Or(given.CheckAllButMatrix(), Covers(p)); err != nil {
		return nil, err
	}
	if o.TimeLimit < 0 {
		return nil, message.OutOfRange.Refuse("timeLimit", "is %v, but cannot be negative", o.TimeLimit)
	}
	if o.Start != nil {
		if err := problem.CheckNumbers("start", o.Start, len(p.Mu), "items"); err != nil {
			return nil, err
		}
	}
	o.TimeLimit = cmp.Or(o.TimeLimit, core.DefaultTimeLimit)
	s := &Solver{search: &search{problem: given, options: o}, start: pace.Now()}
	s.task = pace.NewTask(func(meter *pace.Meter) { s.err = s.search.run(meter) })
	return s, nil
}

// Step works for about the given time, and reports whether the search has ended.
func (s *Solver) Step(slice time.Duration) (done bool) {
	defer pace.Recover(func(fault *pace.Fault) { s.done, s.err, done = true, fault, true })
	switch {
	case s.done:
	case s.task.Step(min(slice, s.timeLeft())):
		s.finish(s.search.ending())
	case s.timeLeft() <= 0:
		s.finish(core.TimeLimit)
	}
	return s.done
}

func (s *Solver) timeLeft() time.Duration { return s.search.options.TimeLimit - (pace.Now() - s.start) }

// Stop ends the search as [core.Stopped], unless it has ended already. The certificate then has the bound so far.
func (s *Solver) Stop() {
	if !s.done {
		s.finish(core.Stopped)
	}
}

func (s *Solver) finish(status core.Status) {
	s.done = true
	s.task.Stop()
	if s.err == nil {
		certificate := s.search.certificate()
		s.result = Result{s.Progress(), status, s.search.hasImproved(), certificate}
		s.result.Bytes = len(certificate)
	}
}

// Progress may be called between steps.
func (s *Solver) Progress() Progress {
	w := s.search
	progress, offset := Progress{Nodes: w.nodes}, problem.ValueOr(w.problem.Offset, 0)
	if w.tree != nil {
		progress.Bytes = w.tree.bytes
	}
	if w.pool != nil && w.pool.Found() {
		progress.Objective = new(w.pool.Objective - offset)
	}
	if bound := w.bound(); !math.IsInf(bound, 0) {
		progress.Bound = new(bound - offset)
	}
	return progress
}

// Result is the outcome of a search that has ended. An error is a [*core.InputError] about Σ, or [core.ErrFault].
func (s *Solver) Result() (Result, error) {
	if !s.done {
		return Result{}, errors.New("the search has not ended: call Step until it is done, or Stop")
	}
	return s.result, s.err
}
