package driver

import (
	"cmp"
	"errors"
	"time"

	"dashqp/core/internal/conflict"
	"dashqp/core/internal/frankwolfe"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/problem"
)

// Solver is a solve that advances in slices. On one thread the clock decides only
// where a slice or the solve ends, never what is tried next. It is not safe for concurrent use.
type Solver struct {
	search  *search
	ranking *ranking
	helpers *helperThreads
	task    *pace.Task
	done    bool
	result  *Result
	fault   *pace.Fault
}

// New starts the clock and checks its input, but for the entries of Σ.
func New(p *problem.Problem, o Options) (*Solver, error) {
	start := pace.Now()
	if err := cmp.Or(p.CheckAllButMatrix(), Validate(o, len(p.Mu))); err != nil {
		return nil, err
	}
	o.Method = cmp.Or(o.Method, Auto)
	o.TimeLimit = cmp.Or(o.TimeLimit, DefaultTimeLimit)
	o.Filter.Alpha = cmp.Or(o.Filter.Alpha, frankwolfe.DefaultAlpha)
	s := &Solver{search: newSearch(p, o, start), helpers: &helperThreads{}, result: &Result{}}
	s.ranking, s.task = &ranking{whole: s.search}, pace.NewTask(s.solve)
	return s, nil
}

// solve searches, and spends what time is left on explaining the outcome.
func (s *Solver) solve(meter *pace.Meter) {
	whole := s.search
	whole.run(meter)
	switch {
	case whole.err != nil || whole.conflict.Fields != nil || whole.pool.Unbounded:
		return
	case whole.pool.Found() && whole.goal.isModelObjective():
		whole.postsolve()
	case whole.isInfeasible():
		whole.explainInfeasible()
	}
	if whole.options.NBest <= 1 {
		return
	}
	if first := conclude(whole, Inaccurate); first.Status == Optimal {
		// Helpers know only the whole problem.
		s.helpers.started = true
		s.helpers.stopAndWait()
		s.ranking.run(first)
	}
}

// subsolver solves each problem on the given meter, within maxSubproblemWork.
func subsolver(meter *pace.Meter) conflict.Subsolver {
	return func(p *problem.Problem, stopAtFeasible bool) conflict.Outcome {
		trial := newSearch(p, Options{Method: Exact}, pace.Now())
		task := pace.NewTask(trial.run)
		defer task.Stop()
		for task.Spent() < maxSubproblemWork {
			finished := task.Resume()
			if finished || stopAtFeasible && trial.pool != nil && trial.pool.Found() {
				break
			}
			meter.Spend(pace.Quantum)
		}
		meter.Spend(subproblemSetupWork)
		result := conclude(trial, TimeLimit)
		outcome := conflict.Outcome{Infeasible: result.Status == Infeasible, Feasible: result.Weights != nil}
		if result.Status == Optimal {
			outcome.Optimum = result.Objective
		}
		return outcome
	}
}

// Step works for about the given time, and reports whether the solve has ended.
func (s *Solver) Step(slice time.Duration) (done bool) {
	defer pace.Recover(func(fault *pace.Fault) {
		s.fail(fault)
		done = true
	})
	end := s.search.report.elapsed() + slice
	for !s.done {
		finished := s.task.Resume()
		elapsed := s.search.report.elapsed()
		switch {
		case finished:
			s.end(Inaccurate)
		case elapsed >= s.search.options.TimeLimit:
			s.end(TimeLimit)
		default:
			s.helpers.sync(s.search)
			s.search.report.routine(elapsed)
			if elapsed >= end {
				return false
			}
		}
	}
	return true
}

// Stop ends the solve as [Stopped], unless it has ended already.
func (s *Solver) Stop() {
	defer pace.Recover(s.fail)
	if !s.done {
		s.end(Stopped)
	}
}

// end records the outcome. unproven is the status if nothing more can be said.
func (s *Solver) end(unproven Status) {
	s.done = true
	s.helpers.stopAndWait()
	defer s.task.Stop()
	whole := s.search
	if whole.err != nil {
		return
	}
	if whole.pool != nil {
		whole.report.bound()
		whole.report.nodes()
	}
	*s.result = conclude(whole, unproven)
	if s.fault != nil {
		s.result.warn("solver_fault", s.fault.Cause)
	}
	if whole.options.NBest > 1 {
		s.ranking.report(s.result)
	}
	s.result.Warnings = []string{}
	for _, m := range s.result.Messages {
		s.result.Warnings = append(s.result.Warnings, m.Text)
	}
	s.result.Threads, s.result.Seconds = 1+s.helpers.Started, whole.report.elapsed().Seconds()
}

// fail ends a solve that has panicked. Every answer in the pool has been checked, so the
// best one stands. A search may have been left half-way through a node, so no bound does.
func (s *Solver) fail(fault *pace.Fault) {
	defer pace.Recover(func(*pace.Fault) { s.result = &Result{Status: Stopped, Warnings: []string{}} })
	w := s.search
	w.whole, w.reduced, w.keptSolved, w.conflict, w.options.OnEvent = nil, nil, false, conflict.Conflict{}, nil
	s.fault, s.ranking = fault, &ranking{whole: w}
	s.end(Stopped)
}

// Result is the outcome of a solve that has ended. The error is an InputError if Σ
// turned out to be at fault. If it is ErrFault, the result has the best answer so far, as [Stopped].
func (s *Solver) Result() (Result, error) {
	if !s.done {
		return Result{}, errors.New("the solve has not ended: call Step until it is done, or Stop")
	}
	if s.fault != nil {
		return *s.result, s.fault
	}
	return *s.result, s.search.err
}
