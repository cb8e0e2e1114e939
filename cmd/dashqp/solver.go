package main

import (
	"cmp"
	"context"
	"errors"
	"io"
	"os"
	"os/signal"
	"syscall"
	"time"

	"dashqp/core"
	"dashqp/core/data"
)

// solverFlags steer a solve, for every command that runs one.
type solverFlags struct {
	Method    string    `default:"auto" enum:"auto,dash,exact" help:"auto (good answers, then a proof), dash (the paper's algorithm) or exact (no filter)."`
	TimeLimit timeLimit `default:"10s" help:"When to stop with the best answer so far."`
	Threads   int       `placeholder:"N" help:"Most threads to use."`
	Seed      uint64    `placeholder:"N" help:"Varies the random choices of auto."`

	// nBest is set by the commands that report a ranking.
	nBest int

	Alpha    float64 `group:"Filter" placeholder:"A" help:"Step size, from 0.001 to below 1 (default: 0.05)."`
	Delta    *share  `group:"Filter" placeholder:"D" help:"The penalty δ as a share of the least eigenvalue, above 0 and up to 1000 (default: 1%)."`
	Rounds   *int    `group:"Filter" placeholder:"N" help:"How often the filter is applied, from 1 to 20 (default: 2)."`
	Envelope bool    `group:"Filter" help:"Take the gradient from the QP with its box; slower."`
}

// AfterApply is called by kong once the flags are parsed. Core would take a 0 for its default.
func (f *solverFlags) AfterApply(std streams) error {
	switch {
	case f.Delta != nil && f.Delta.value == 0:
		return errors.New("--delta: must be above 0")
	case f.Rounds != nil && *f.Rounds == 0:
		return errors.New("--rounds: must be at least 1; --method exact has no filter")
	case f.Method == string(core.Exact) && f.options().Filter != core.FilterOptions{}:
		std.note("warning", "--method exact has no filter, so --alpha, --delta, --rounds and --envelope are ignored.")
	}
	return nil
}

func (f *solverFlags) options() core.Options {
	return core.Options{
		Method:    core.Method(f.Method),
		TimeLimit: time.Duration(f.TimeLimit),
		Threads:   f.Threads,
		Seed:      f.Seed,
		NBest:     f.nBest,
		Filter:    core.FilterOptions{Alpha: f.Alpha, Delta: cmp.Or(f.Delta, &share{}).value, Rounds: *cmp.Or(f.Rounds, new(0)), Envelope: f.Envelope},
	}
}

func (f *solverFlags) solve(ctx context.Context, dataset *data.Dataset, stderr io.Writer) (core.Result, error) {
	ctx, stop := interruptible(ctx)
	defer stop()
	options := f.options()
	if progress := newProgressLine(stderr); progress != nil {
		progress.measure = dataset.Meaning.Measure(dataset.Problem)
		options.OnEvent = progress.show
		defer progress.clear()
	}
	return core.Solve(ctx, dataset.Problem, options)
}

// interruptible ends at the first Ctrl-C, and gives the second its usual meaning back.
func interruptible(ctx context.Context) (context.Context, context.CancelFunc) {
	ctx, stop := signal.NotifyContext(ctx, os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop)
	return ctx, stop
}
