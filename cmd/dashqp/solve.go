package main

import (
	"context"
	"encoding/json"
	"io"
	"os"
	"os/signal"
	"slices"
	"syscall"
	"time"

	"dashqp/core"
	"dashqp/core/data"
)

type solveCommand struct {
	File      string    `arg:"" help:"The file to solve, or - for standard input."`
	Method    string    `default:"auto" enum:"auto,dash,exact" help:"auto (good answers, then a proof), dash (the paper's algorithm) or exact (no filter)."`
	TimeLimit timeLimit `default:"10s" help:"When to stop with the best answer so far."`
	Threads   int       `placeholder:"N" help:"Most threads to use."`
	Seed      uint64    `placeholder:"N" help:"Varies the random choices of auto."`
	JSON      bool      `help:"Print the result as JSON."`

	K      *int     `group:"Limits, which override the file" placeholder:"N" help:"Most non-zero weights."`
	Box    boxFlags `group:"Limits, which override the file" embed:""`
	MinBuy *float64 `group:"Limits, which override the file" placeholder:"B" help:"Each weight is 0 or at least this large in size."`

	ReturnWeight float64 `group:"Histories" placeholder:"W" help:"Minimise variance − W·return (default: 0, least variance)."`
	Estimator    string  `group:"Histories" placeholder:"NAME" help:"Covariance estimator: ledoit-wolf (default) or sample."`

	Alpha    float64 `group:"Filter" placeholder:"A" help:"Step size, from 0.001 to below 1 (default: 0.05)."`
	Envelope bool    `group:"Filter" help:"Take the gradient from the QP with its box; slower."`
}

func (c *solveCommand) Run(ctx context.Context, std streams) error {
	dataset, err := c.read(std.in)
	if err != nil {
		return err
	}
	c.override(dataset.Problem)
	// A person should hear of dropped rows before waiting for the answer.
	for _, warning := range dataset.Summary.Warnings {
		std.note("warning", warning)
	}

	result, err := c.solve(ctx, dataset.Problem, std.err)
	if err != nil {
		return err
	}
	for _, warning := range result.Warnings {
		std.note("warning", warning)
	}
	result.Warnings = slices.Insert(result.Warnings, 0, dataset.Summary.Warnings...)

	if c.JSON {
		err = json.NewEncoder(std.out).Encode(result)
	} else {
		_, err = io.WriteString(std.out, report(dataset, result))
	}
	if err == nil && result.Weights == nil {
		return errNoAnswer
	}
	return err
}

func (c *solveCommand) read(stdin io.Reader) (*data.Dataset, error) {
	var content []byte
	var err error
	if c.File == "-" {
		content, err = io.ReadAll(stdin)
	} else {
		content, err = os.ReadFile(c.File)
	}
	if err != nil {
		return nil, err
	}
	dataset, err := data.Read(content, data.Options{ReturnWeight: c.ReturnWeight, Estimator: c.Estimator})
	if err == nil && c.Estimator != "" && dataset.Summary.Estimator == "" {
		return nil, &core.InputError{Field: "estimator", Reason: "applies only to a history; this file holds its covariance"}
	}
	return dataset, err
}

func (c *solveCommand) override(problem *core.Problem) {
	if c.K != nil {
		problem.K = *c.K
	}
	if lower := c.Box.Lower.number(-1); lower != nil {
		problem.Lower = []float64{*lower}
	}
	if upper := c.Box.Upper.number(1); upper != nil {
		problem.Upper = []float64{*upper}
	}
	if c.MinBuy != nil {
		problem.MinBuy = []float64{*c.MinBuy}
	}
}

func (c *solveCommand) solve(ctx context.Context, problem *core.Problem, stderr io.Writer) (core.Result, error) {
	// The first Ctrl-C stops the solve, and gives the second its usual meaning back.
	ctx, stop := signal.NotifyContext(ctx, os.Interrupt, syscall.SIGTERM)
	defer stop()
	context.AfterFunc(ctx, stop)

	options := core.Options{
		Method:    core.Method(c.Method),
		TimeLimit: time.Duration(c.TimeLimit),
		Threads:   c.Threads,
		Seed:      c.Seed,
		Filter:    core.FilterOptions{Alpha: c.Alpha, Envelope: c.Envelope},
	}
	if progress := newProgressLine(stderr); progress != nil {
		options.OnEvent = progress.show
		defer progress.clear()
	}
	return core.Solve(ctx, problem, options)
}
