//go:build js && wasm

package main

import (
	"encoding/json"
	"time"

	"dashqp/core/experiment"
	"dashqp/wasm/internal/bridge"
)

// These are the client's Estimate and Progress.
type (
	experimentEstimate struct {
		Plan   experiment.Plan `json:"plan"`
		Trials int             `json:"trials"`
		// Seconds is the sum of the budgets.
		Seconds float64 `json:"seconds"`
		// Kept is how far the rows of earlier runs take the plan.
		Kept experimentProgress `json:"kept"`
	}
	experimentProgress struct {
		Done int `json:"done"`
		// Row is the trial that has just ended, as a line of the command's rows file.
		Row string `json:"row,omitempty"`
		// Trial begins now. The last report has none.
		Trial *experiment.Trial `json:"trial,omitempty"`
		// Seconds is the sum of the budgets that are left.
		Seconds    float64                `json:"seconds"`
		Statistics []experiment.Statistic `json:"statistics,omitempty"`
	}
)

type experimentArguments struct {
	experiment.Settings
	// Rows are those that earlier runs reported, under any settings.
	Rows []string `json:"rows"`
}

// experimentJob runs a plan's missing trials one after another, and replies with the statistics of all.
type experimentJob struct {
	bridge.EventQueue
	plan *experiment.Plan
	all  []experiment.Trial
	// trials are those still to end. The runner, if there is one, has the first.
	trials []experiment.Trial
	runner *experiment.Runner
	rows   []experiment.Row
	err    error
}

func newExperimentJob(args *experimentArguments) (*experimentJob, error) {
	plan, err := experiment.NewPlan(args.Settings)
	if err != nil {
		return nil, err
	}
	j := &experimentJob{plan: plan, all: plan.Trials(nil)}
	for _, line := range args.Rows {
		// The trial of a damaged row is simply run again.
		if row := (experiment.Row{}); json.Unmarshal([]byte(line), &row) == nil {
			j.rows = append(j.rows, row)
		}
	}
	j.trials = plan.Trials(j.rows)
	return j, nil
}

func planExperiment(_ bridge.Request, args experimentArguments) (any, error) {
	j, err := newExperimentJob(&args)
	if err != nil {
		return nil, err
	}
	return &experimentEstimate{*j.plan, len(j.all), experiment.TotalBudget(j.all), *j.progress(j.plan.Cells)}, nil
}

func runExperiment(_ bridge.Request, args experimentArguments) (any, error) {
	j, err := newExperimentJob(&args)
	if err != nil {
		return nil, err
	}
	j.Push(j.progress(nil))
	return j, nil
}

func (j *experimentJob) Step(slice time.Duration) (done bool) {
	if len(j.trials) == 0 {
		return true
	}
	if j.runner == nil {
		j.runner, j.err = experiment.NewRunner(j.trials[0])
	}
	if j.err == nil && j.runner.Step(slice) {
		j.err = j.endTrial()
	}
	return j.err != nil
}

// endTrial reports the row with the statistics of its cell. The other cells' have not changed.
func (j *experimentJob) endTrial() error {
	row, err := j.runner.Row()
	if err != nil {
		return err
	}
	j.rows, j.trials, j.runner = append(j.rows, row), j.trials[1:], nil
	line, err := json.Marshal(&row)
	progress := j.progress([]experiment.Cell{row.Cell})
	progress.Row = string(line)
	j.Push(progress)
	return err
}

// progress has the statistics of the given cells.
func (j *experimentJob) progress(cells []experiment.Cell) *experimentProgress {
	part := *j.plan
	part.Cells = cells
	progress := &experimentProgress{
		Done: len(j.all) - len(j.trials), Seconds: experiment.TotalBudget(j.trials), Statistics: part.Summarise(j.rows),
	}
	if len(j.trials) > 0 {
		progress.Trial = &j.trials[0]
	}
	return progress
}

func (j *experimentJob) Stop() {
	if j.runner != nil {
		j.runner.Stop()
	}
}

func (j *experimentJob) Reply() (any, error) { return j.progress(j.plan.Cells), j.err }
