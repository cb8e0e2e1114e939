//go:build js && wasm

package main

import (
	"context"
	"iter"
	"time"

	"dashqp/core/verify"
	"dashqp/wasm/internal/bridge"
)

// verifyJob runs the checker as a coroutine, which pauses wherever it reports its progress.
type verifyJob struct {
	resume func() (share float64, isPaused bool)
	end    func()
	share  float64
	report verify.Report
	err    error
}

// startVerifying is sent the problem file and then the certificate, as one file.
func startVerifying(r bridge.Request, args struct {
	ProblemSize int      `json:"problemSize"`
	TimeLimit   *float64 `json:"timeLimit"`
	FromTable   bool     `json:"fromTable"`
}) (any, error) {
	limit, err := bridge.TimeLimit(args.TimeLimit, verify.DefaultTimeLimit)
	if err != nil {
		return nil, err
	}
	j, both := &verifyJob{}, r.File()
	j.resume, j.end = iter.Pull(func(pause func(float64) bool) {
		ctx, cancel := context.WithCancel(context.Background())
		defer cancel()
		options := verify.Options{TimeLimit: max(limit, time.Nanosecond), FromTable: args.FromTable}
		options.OnProgress = func(share float64) {
			if !pause(share) {
				cancel()
			}
		}
		j.report, j.err = verify.Check(ctx, both[:args.ProblemSize], both[args.ProblemSize:], options)
		j.share = 1
	})
	return j, nil
}

func (j *verifyJob) Step(slice time.Duration) (done bool) {
	for start := time.Now(); time.Since(start) < slice; {
		share, isPaused := j.resume()
		if !isPaused {
			return true
		}
		j.share = share
	}
	return false
}

// Stop leaves an error, since a part of a check establishes nothing.
func (j *verifyJob) Stop() {
	j.end()
	j.err = context.Canceled
}

func (j *verifyJob) TakeEvents() []any { return []any{j.share} }

func (j *verifyJob) Reply() (any, error) { return j.report, j.err }
