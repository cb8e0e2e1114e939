// Package experiment repeats the paper's numerical experiments, with [core.Exact]
// standing where Gurobi stood.
//
// [NewPlan] turns [Settings] into trials, a [Runner] turns a [Trial] into a [Row],
// and [Plan.Summarise] turns rows into statistics. Trials are independent, so a
// caller may store their rows, run them side by side, and take up a plan again.
package experiment

import (
	"fmt"
	"slices"

	"dashqp/core"
)

// The experiments.
const (
	// Comparison is the mean answer at several budgets, and the win rate against exact.
	Comparison = "comparison"
	// Difficulty is the penalised solve time over k, κ and the number of factors.
	Difficulty = "difficulty"
	// Sensitivity is R_g over time, for a base case and three harder ones.
	Sensitivity = "sensitivity"
	// Filter is the cost of each gradient, and how many of the best items it keeps.
	Filter = "filter"
)

// The methods of [Filter], which run the two rounds of the filter and no search.
const (
	ClosedForm = "closed-form"
	Envelope   = "envelope"
)

const (
	maxBudget = 86_400
	maxTrials = 100_000
)

// Settings choose an experiment. Each field that is set replaces the preset's.
type Settings struct {
	Name string `json:"name"`
	// Full starts from the paper's grid, and not from the one that takes a minute.
	Full bool  `json:"full,omitempty"`
	P    []int `json:"p,omitempty"`
	// K and Factors are counts. The presets' are shares of each p.
	K       []int     `json:"k,omitempty"`
	Factors []int     `json:"factors,omitempty"`
	Kappa   []float64 `json:"kappa,omitempty"`
	// Seeds is the number of problems in each cell, drawn from seeds 1, 2 and so on.
	Seeds int `json:"seeds,omitempty"`
	// Methods are any of "dash", "exact" and "auto".
	Methods []string `json:"methods,omitempty"`
	// Budgets are in seconds. Only Comparison takes several, which it reads from one solve.
	Budgets []float64 `json:"budgets,omitempty"`
}

// Cell is a family of generated problems, one for each seed.
type Cell struct {
	// Case is "base", "box", "kappa" or "size" in [Sensitivity], and otherwise empty.
	Case    string  `json:"case,omitempty"`
	P       int     `json:"p"`
	K       int     `json:"k"`
	Factors int     `json:"factors"`
	Kappa   float64 `json:"kappa"`
	Lower   float64 `json:"lower"`
	Upper   float64 `json:"upper"`
}

// Trial is one method on one problem.
type Trial struct {
	Cell
	Seed   int    `json:"seed"`
	Method string `json:"method"`
	// Budget is the time limit in seconds. A filter has none, and runs to its end.
	Budget float64 `json:"budget"`
}

// Plan is an experiment with nothing left to choose.
type Plan struct {
	Name    string   `json:"name"`
	Cells   []Cell   `json:"cells"`
	Seeds   int      `json:"seeds"`
	Methods []string `json:"methods"`
	// Budgets are in rising order.
	Budgets []float64 `json:"budgets"`
}

// NewPlan checks the settings and fills them in. An error is a [*core.InputError].
func NewPlan(s Settings) (*Plan, error) {
	base, err := presetOf(s)
	if err != nil {
		return nil, err
	}
	plan := &Plan{Name: s.Name, Seeds: base.seeds, Methods: either(s.Methods, base.methods), Budgets: either(s.Budgets, base.budgets)}
	slices.Sort(plan.Budgets)
	if s.Seeds != 0 {
		plan.Seeds = s.Seeds
	}
	if err := plan.check(s); err != nil {
		return nil, err
	}
	if plan.Cells, err = base.cells(s); err != nil {
		return nil, err
	}
	if plan.Seeds > maxTrials/(len(plan.Cells)*len(plan.Methods)) {
		return nil, refuse("seeds", "would make more than %d trials", maxTrials)
	}
	return plan, nil
}

func (p *Plan) check(s Settings) error {
	for _, budget := range p.Budgets {
		if !(budget >= 0.001 && budget <= maxBudget) {
			return refuse("budgets", "must be from 0.001 to %d seconds, not %g", maxBudget, budget)
		}
	}
	for _, method := range s.Methods {
		if !slices.Contains(solvers, method) {
			return refuse("methods", "must be dash, exact or auto, not %q", method)
		}
	}
	switch {
	case p.Seeds < 1:
		return refuse("seeds", "must be at least 1, not %d", p.Seeds)
	case p.Name != Comparison && len(p.Budgets) > 1:
		return refuse("budgets", "must be a single time in this experiment")
	case p.Name == Filter && len(s.Methods) > 0:
		return refuse("methods", "cannot be chosen in this experiment, which always runs both gradients")
	case p.Name == Sensitivity && (len(p.Methods) < 2 || !slices.Contains(p.Methods, baseline)):
		return refuse("methods", "must be exact and at least one other, since R_g is measured against exact")
	}
	return nil
}

// Trials lists those that done does not settle. They go seed by seed, so a run that
// is cut short is a whole experiment with fewer seeds.
func (p *Plan) Trials(done []Row) []Trial {
	var trials []Trial
	rows := p.index(done)
	for seed := 1; seed <= p.Seeds; seed++ {
		for _, cell := range p.Cells {
			for _, method := range p.Methods {
				if trial := p.trial(cell, seed, method); rows[trial] == nil {
					trials = append(trials, trial)
				}
			}
		}
	}
	return trials
}

// TotalBudget is the seconds of solving that the trials take if none ends early.
func TotalBudget(trials []Trial) (seconds float64) {
	for i := range trials {
		seconds += trials[i].Budget
	}
	return seconds
}

func (p *Plan) trial(cell Cell, seed int, method string) Trial {
	trial := Trial{Cell: cell, Seed: seed, Method: method}
	if !trial.isFilter() {
		trial.Budget = p.Budgets[len(p.Budgets)-1]
	}
	return trial
}

func (t *Trial) isFilter() bool { return t.Method == ClosedForm || t.Method == Envelope }

// index files each row under the trial that it settles. Where only its trace is
// read, a longer solve serves for a shorter one.
func (p *Plan) index(rows []Row) map[Trial]*Row {
	index := map[Trial]*Row{}
	readsTrace := p.Name == Comparison || p.Name == Sensitivity
	for i := range rows {
		row := &rows[i]
		if trial := p.trial(row.Cell, row.Seed, row.Method); row.Budget == trial.Budget || readsTrace && row.Budget > trial.Budget {
			index[trial] = row
		}
	}
	return index
}

// either copies chosen without its repeats, or usual if nothing was chosen.
func either[T comparable](chosen, usual []T) (values []T) {
	if len(chosen) == 0 {
		chosen = usual
	}
	for _, value := range chosen {
		if !slices.Contains(values, value) {
			values = append(values, value)
		}
	}
	return values
}

func refuse(field, format string, args ...any) error {
	return &core.InputError{Field: field, Reason: fmt.Sprintf(format, args...)}
}
