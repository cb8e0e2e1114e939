//go:build js && wasm

package main

import (
	"errors"
	"time"

	"dashqp/core"
	"dashqp/core/data"
	"dashqp/internal/verdict"
	"dashqp/wasm/internal/bridge"
)

type solveArgs struct {
	// CalledAt is when the client was called, in milliseconds since 1970.
	CalledAt  int64       `json:"calledAt"`
	Method    core.Method `json:"method"`
	TimeLimit *float64    `json:"timeLimit"`
	Threads   int         `json:"threads"`
	Seed      uint64      `json:"seed"`
	Start     []float64   `json:"start"`
	NBest     int         `json:"nBest"`
	Filter    struct {
		Alpha    float64 `json:"alpha"`
		Delta    float64 `json:"delta"`
		Rounds   int     `json:"rounds"`
		Envelope bool    `json:"envelope"`
	} `json:"filter"`
	Trace bool `json:"trace"`
	// Progress says that someone listens to the events.
	Progress bool `json:"progress"`
	// Measure, if set, adds to each event its standing in that quantity.
	Measure *data.Measure `json:"measure"`
}

type judgedEvent struct {
	core.Event
	Standing *verdict.Standing `json:"standing,omitempty"`
}

type solveJob struct {
	*core.Solver
	bridge.EventQueue
	workerPool
	// entries must arrive before the solver's first step.
	entries bridge.MatrixCopy
	// latency is the time from the client's call to the solver's start.
	latency time.Duration
}

func solve(r bridge.Request, args solveArgs) (any, error) {
	limit, err := bridge.TimeLimit(args.TimeLimit, core.DefaultTimeLimit)
	if err != nil {
		return nil, err
	}
	p, entries, err := r.Outline()
	if err != nil {
		return nil, err
	}
	j := &solveJob{workerPool: workerPool{id: r.ID}, entries: entries, latency: max(0, time.Since(time.UnixMilli(args.CalledAt)))}
	options := core.Options{
		Method:    args.Method,
		TimeLimit: max(limit-j.latency, time.Nanosecond), // 0 would mean the default
		Threads:   args.Threads,
		Hire:      j.startHelper,
		Seed:      args.Seed,
		Start:     args.Start,
		NBest:     args.NBest,
		Filter:    core.FilterOptions(args.Filter),
		Trace:     args.Trace,
	}
	if args.Progress {
		options.OnEvent = func(e core.Event) {
			e.Seconds += j.latency.Seconds()
			judged := judgedEvent{Event: e}
			if args.Measure != nil {
				judged.Standing = verdict.StandingOf(*args.Measure, e.Objective, e.Bound, "", data.Figures{})
			}
			j.Push(judged)
		}
	}
	j.Solver, err = core.NewSolver(p, options)
	return j, err
}

// oneThread are the options of a job of many solves. A helper would be sent the request's problem, and not each solve's.
func (a *solveArgs) oneThread() (core.Options, error) {
	limit, err := bridge.TimeLimit(a.TimeLimit, core.DefaultTimeLimit)
	return core.Options{Method: a.Method, TimeLimit: limit, Threads: 1, Filter: core.FilterOptions(a.Filter)}, err
}

func (j *solveJob) Step(slice time.Duration) (done bool) {
	for start := time.Now(); j.entries.Advance(); {
		if time.Since(start) >= slice {
			return false
		}
	}
	if len(j.replies) > 0 {
		slice = parallelSlice
	}
	return j.Solver.Step(slice)
}

func (j *solveJob) Reply() (any, error) {
	result, err := j.Result()
	result.Seconds += j.latency.Seconds()
	if errors.Is(err, core.ErrFault) {
		// An error would lose the best answer. The result tells of the fault too.
		return result, nil
	}
	return result, err
}
