package experiment

import (
	"math"
	"time"

	"dashqp/core"
)

// Row is what a trial measured.
type Row struct {
	Trial
	// Status is empty for a filter.
	Status core.Status `json:"status,omitempty"`
	// Seconds is the time of the solve, or of the filter's two rounds alone.
	Seconds   float64  `json:"seconds"`
	Objective *float64 `json:"objective,omitempty"`
	Bound     *float64 `json:"bound,omitempty"`
	// Trace holds the seconds and the objective of each better answer, in order.
	Trace [][2]float64 `json:"trace,omitempty"`
	// Items are those of the answer, or those that a filter kept. They count from 0.
	Items []int `json:"items,omitempty"`
}

// Runner is a trial that advances in slices, on one thread. It is not safe for concurrent use.
type Runner struct {
	solver      *core.Solver
	row         Row
	filterStart float64
	filtered    bool
}

// NewRunner draws the trial's problem and then starts its clock. Call [Runner.Stop] to abandon it.
func NewRunner(t Trial) (*Runner, error) {
	problem, err := core.Generate(core.Generator{
		P: t.P, K: t.K, Factors: t.Factors, Kappa: t.Kappa, Seed: uint64(t.Seed), Lower: &t.Lower, Upper: &t.Upper,
	})
	if err != nil {
		return nil, err
	}
	r := &Runner{row: Row{Trial: t}}
	options := core.Options{Method: core.Method(t.Method), TimeLimit: time.Duration(t.Budget * float64(time.Second)), Threads: 1, OnEvent: r.note}
	if isFilter(t.Method) {
		options.Method, options.TimeLimit = core.Dash, math.MaxInt64
		options.Filter.Envelope = t.Method == Envelope
	}
	r.solver, err = core.NewSolver(problem, options)
	return r, err
}

func (r *Runner) note(e core.Event) {
	switch filtering := isFilter(r.row.Method); {
	case !filtering && e.Kind == core.EventIncumbent && e.Objective != nil:
		r.row.Trace = append(r.row.Trace, [2]float64{e.Seconds, *e.Objective})
	case !filtering || e.Kind != core.EventPhase || r.filtered:
	case e.Phase == core.PhaseFilter:
		r.filterStart = e.Seconds
	case e.Phase != core.PhaseSetup:
		r.row.Seconds, r.filtered = e.Seconds-r.filterStart, true
	}
}

// Step works for about the given time, and reports whether the trial has ended.
func (r *Runner) Step(slice time.Duration) (done bool) {
	done = r.solver.Step(slice)
	if r.filtered {
		r.solver.Stop()
	}
	return done || r.filtered
}

// Stop abandons the trial, whose row then means nothing.
func (r *Runner) Stop() { r.solver.Stop() }

// Row is the outcome of a trial that has ended.
func (r *Runner) Row() (Row, error) {
	result, err := r.solver.Result()
	row := r.row
	if isFilter(row.Method) {
		if rounds := len(result.Kept); rounds > 0 {
			row.Items = result.Kept[rounds-1]
		}
		return row, err
	}
	row.Status, row.Seconds, row.Objective, row.Bound = result.Status, result.Seconds, result.Objective, result.Bound
	for item, weight := range result.Weights {
		if weight != 0 {
			row.Items = append(row.Items, item)
		}
	}
	return row, err
}
