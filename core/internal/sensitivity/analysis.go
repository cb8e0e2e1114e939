package sensitivity

import (
	"cmp"
	"errors"
	"slices"
	"strings"
	"time"

	"dashqp/core/internal/driver"
	"dashqp/core/internal/linalg"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/problem"
	"dashqp/internal/message"
)

// Plan says what to explain. The zero value is every rule and every item.
type Plan struct {
	SkipRules bool
	// Items count from 0. Nil is all of them.
	Items []int
	// OnRule and OnItem receive each entry as its solve ends.
	OnRule func(Rule)
	OnItem func(Item)
}

// Analysis advances in slices, like a solver, and is not safe for concurrent use.
type Analysis struct {
	problem *problem.Problem
	options driver.Options
	plan    Plan
	limits  []problem.Limit
	// weights are those of the explained answer, if it has any.
	weights []float64
	report  Report
	// done counts the rules and then the items whose solves have ended.
	done   int
	solver *driver.Solver
	err    error
}

// New prepares to explain a result of p. The time limit of the options is for each solve.
func New(p *problem.Problem, result driver.Result, plan Plan, o driver.Options) (*Analysis, error) {
	a := &Analysis{problem: p, plan: plan, report: Report{Result: result, Rules: []Rule{}, Items: []Item{}}}
	if hasAnswer(result) {
		a.weights = result.Weights
	}
	o.Start, o.NBest, o.OnEvent = a.weights, 0, nil
	a.options = o
	if err := cmp.Or(p.CheckAllButMatrix(), driver.Validate(o, len(p.Mu))); err != nil {
		return nil, err
	}
	if !plan.SkipRules {
		a.limits = p.Limits()
	}
	unsolved := Outcome{Status: driver.Stopped}
	for _, limit := range a.limits {
		field, _, _ := strings.Cut(limit.Field, "[")
		rule := Rule{Field: field, Place: limit.Field, Name: limit.Name, Phrase: limit.Phrase, Outcome: unsolved}
		if a.weights != nil {
			activity := limit.Activity(a.weights)
			rule.Binding, rule.Total, rule.AtLimit = activity.Binding, activity.Total, activity.AtLimit
		}
		a.report.Rules = append(a.report.Rules, rule)
	}
	if plan.Items == nil {
		plan.Items = linalg.Every(len(p.Mu))
	}
	for _, j := range plan.Items {
		if j < 0 || j >= len(p.Mu) {
			return nil, message.OutOfRange.Refuse("items", "has %d, but the items are counted from 0 to %d", j, len(p.Mu)-1)
		}
		a.report.Items = append(a.report.Items, Item{Item: j, Name: p.Name(j), Selected: a.isSelected(j), Outcome: unsolved})
	}
	return a, nil
}

// Progress counts the solves that have ended, and all of them.
func (a *Analysis) Progress() (done, total int) {
	return a.done, len(a.report.Rules) + len(a.report.Items)
}

// Step works for about the given time, and reports whether the analysis has ended.
func (a *Analysis) Step(slice time.Duration) (done bool) {
	end := pace.Now() + slice
	for _, total := a.Progress(); a.done < total && a.err == nil; {
		if a.solver == nil {
			a.begin()
		}
		if a.solver != nil && a.solver.Step(end-pace.Now()) {
			a.collect()
		}
		if pace.Now() >= end {
			return false
		}
	}
	return true
}

// Stop ends the analysis. The solve in hand keeps its best answer.
func (a *Analysis) Stop() {
	if a.solver != nil {
		a.solver.Stop()
		a.collect()
	}
	_, a.done = a.Progress()
}

// Report has an entry for all that was planned. The error is an InputError if Σ is at fault, and otherwise ErrFault.
func (a *Analysis) Report() (Report, error) { return a.report, a.err }

// begin starts the next solve, or settles it if it needs no search.
func (a *Analysis) begin() {
	changed := *a.problem
	if a.done < len(a.limits) {
		a.limits[a.done].Lift(&changed)
	} else if !a.force(&changed, a.report.Items[a.done-len(a.limits)]) {
		a.settle(Outcome{Status: driver.Infeasible})
		return
	}
	var err error
	a.solver, err = driver.New(&changed, a.options)
	if err != nil {
		a.settle(Outcome{Status: driver.Stopped, Refusal: err.Error()})
	}
}

// force reverses the answer's choice of an item, and reports whether the rules may still be met.
func (a *Analysis) force(p *problem.Problem, item Item) bool {
	into, opposite := &p.Hold, p.Exclude
	if item.Selected {
		into, opposite = &p.Exclude, p.Hold
	}
	*into = append(slices.Clip(*into), item.Item)
	return !slices.Contains(opposite, item.Item) && a.report.Result.Status != driver.Infeasible
}

func (a *Analysis) collect() {
	result, err := a.solver.Result()
	a.solver = nil
	if err != nil && (errors.Is(err, pace.ErrFault) || a.weights == nil) {
		a.err = err
		return
	}
	if err != nil {
		a.settle(Outcome{Status: driver.Stopped, Refusal: err.Error()})
		return
	}
	// The explained answer stays feasible without a rule, so no solve that was cut short may report worse.
	own := a.report.Result.Objective
	isCutShort := result.Status != driver.Optimal && result.Status != driver.Unbounded && result.Status != driver.Infeasible
	if a.done < len(a.limits) && a.weights != nil && isCutShort && (result.Objective == nil || *result.Objective > *own) {
		result.Weights, result.Objective = a.weights, own
	}
	a.settle(a.outcomeOf(result))
}

func (a *Analysis) settle(o Outcome) {
	if place := a.done - len(a.limits); place >= 0 {
		item := &a.report.Items[place]
		item.settle(o)
		if a.plan.OnItem != nil {
			a.plan.OnItem(*item)
		}
	} else {
		rule := &a.report.Rules[a.done]
		rule.Outcome = o
		if a.plan.OnRule != nil {
			a.plan.OnRule(*rule)
		}
	}
	a.done++
}
