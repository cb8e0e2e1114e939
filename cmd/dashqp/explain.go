package main

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"time"

	"dashqp/core"
	"dashqp/core/explain"
)

// explainSlice is how often an explanation looks for Ctrl-C and draws its progress.
const explainSlice = 50 * time.Millisecond

type explainCommand solveCommand

func (c *explainCommand) Run(ctx context.Context, std streams) error {
	dataset, err := c.Input.load(std)
	if err != nil {
		return err
	}
	ctx, stop := interruptible(ctx)
	defer stop()
	c.Solver.nBest = c.NBest
	result, err := c.Solver.solve(ctx, dataset, std.err)
	if err != nil {
		return nameFlag(err)
	}
	std.warn(c.Input.warningsOf(result))
	solved, err := newAnswer(dataset, result)
	if err != nil {
		return err
	}
	explained, err := c.explain(ctx, dataset.Problem, result, std.err)
	if err != nil {
		return nameFlag(err)
	}

	if c.JSON {
		err = json.NewEncoder(std.out).Encode(struct {
			Result resultFile     `json:"result"`
			Rules  []explain.Rule `json:"rules"`
			Items  []explain.Item `json:"items"`
		}{newResultFile(solved, &c.Input, &c.Solver), explained.Rules, explained.Items})
	} else {
		_, err = io.WriteString(std.out, report(dataset, solved)+explanationText(dataset, explained))
	}
	if err == nil && result.Weights == nil {
		return errNoAnswer
	}
	return err
}

func (c *explainCommand) explain(ctx context.Context, p *core.Problem, result core.Result, stderr io.Writer) (explain.Report, error) {
	analysis, err := explain.New(p, result, explain.Plan{}, c.Solver.options())
	if err != nil {
		return explain.Report{}, err
	}
	progress := newProgressLine(stderr)
	for ctx.Err() == nil && !analysis.Step(explainSlice) {
		if done, total := analysis.Progress(); progress != nil {
			progress.draw(fmt.Sprintf("explaining: %d of %d solves", done, total))
		}
	}
	if progress != nil {
		progress.draw("")
	}
	analysis.Stop()
	return analysis.Report()
}
