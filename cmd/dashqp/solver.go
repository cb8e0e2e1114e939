package main

import (
	"context"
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
	Envelope bool    `group:"Filter" help:"Take the gradient from the QP with its box; slower."`
}

func (f *solverFlags) options() core.Options {
	return core.Options{
		Method:    core.Method(f.Method),
		TimeLimit: time.Duration(f.TimeLimit),
		Threads:   f.Threads,
		Seed:      f.Seed,
		NBest:     f.nBest,
		Filter:    core.FilterOptions{Alpha: f.Alpha, Envelope: f.Envelope},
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
