package main

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"slices"
	"time"

	"dashqp/core/backtest"
)

// backtestSlice is how long a test runs between looks at Ctrl-C and drawings of the progress line.
const backtestSlice = 100 * time.Millisecond

type backtestCommand struct {
	Input  inputFlags  `embed:""`
	Solver solverFlags `embed:""`
	Window int         `required:"" placeholder:"N" help:"How many returns each solve sees."`
	Every  int         `required:"" placeholder:"M" help:"How many returns pass between rebalances."`
	JSON   bool        `help:"Print the test as JSON."`
}

func (*backtestCommand) Help() string {
	return `Each rebalance solves the same goal and limits on the N returns before it, from the
holdings as prices have left them, and has the whole --time-limit.

Example:

  dashqp backtest examples/prices.csv --window 104 --every 13 --k 10 --estimator factor --trade-cost 0.1%`
}

func (c *backtestCommand) Run(ctx context.Context, std streams) error {
	dataset, err := c.Input.Reading.read(c.Input.Files, std.in)
	if err != nil {
		return err
	}
	limits, err := c.Input.Limits.limits(dataset, std.in)
	if err != nil {
		return err
	}
	c.Input.noteLosses(&dataset.Summary, std)
	limits.ReturnWeight = &c.Input.Reading.ReturnWeight
	plan := backtest.Plan{Window: c.Window, Every: c.Every}
	test, err := backtest.New(dataset.Problem, dataset.Meaning, limits, plan, c.Solver.options())
	if err != nil {
		return nameFlag(err)
	}
	runTest(ctx, test, std)
	report, err := test.Report()
	if err != nil {
		return nameLimit(err, limits)
	}
	if at := slices.IndexFunc(report.Rebalances, func(r backtest.Rebalance) bool { return r.Unchanged }); at >= 0 {
		report.Warnings = append(report.Warnings, report.Rebalances[at].Warnings...)
	}
	for _, warning := range report.Warnings {
		std.note("warning", warning)
	}
	if c.JSON {
		report.Warnings = append(dataset.Summary.Warnings, report.Warnings...)
		err = json.NewEncoder(std.out).Encode(struct {
			Names []string `json:"names"`
			backtest.Report
		}{dataset.Problem.Names, report})
	} else {
		_, err = io.WriteString(std.out, backtestText(dataset, plan, report))
	}
	if err == nil && report.Promised == nil {
		return errNoAnswer
	}
	return err
}

// runTest drives the test to its end or to Ctrl-C.
func runTest(ctx context.Context, test *backtest.Test, std streams) {
	ctx, stop := interruptible(ctx)
	defer stop()
	progress := newProgressLine(std.err)
	for ctx.Err() == nil && !test.Step(backtestSlice) {
		if progress != nil {
			done, planned := test.Progress()
			progress.draw(fmt.Sprintf("rebalance %d of %d", done+1, planned))
		}
	}
	if progress != nil {
		progress.draw("")
	}
	if ctx.Err() != nil {
		test.Stop()
		std.note("warning", "Stopped before the last rebalance.")
	}
}
