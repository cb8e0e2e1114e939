//go:build js && wasm

package main

import (
	"time"

	"dashqp/core"
	"dashqp/core/backtest"
	"dashqp/core/data"
	"dashqp/wasm/internal/bridge"
)

// reportInterval is the least time between a test's reports, each of which has its whole paths.
const reportInterval = 200 * time.Millisecond

// backtestJob sends reports as events and as its reply, each with only the rebalances that are new.
type backtestJob struct {
	*backtest.Test
	sent   int
	sentAt time.Time
}

func startBacktest(r bridge.Request, p *core.Problem, args struct {
	solveArgs
	backtest.Plan
	Meaning data.Meaning `json:"meaning"`
	Limits  data.Limits  `json:"limits"`
}) (any, error) {
	options, err := args.oneThread()
	if err != nil {
		return nil, err
	}
	args.Meaning.Returns = returnsIn(r)
	test, err := backtest.New(p, args.Meaning, args.Limits, args.Plan, options)
	return &backtestJob{Test: test}, err
}

func (j *backtestJob) TakeEvents() []any {
	done, _ := j.Progress()
	if done == j.sent || time.Since(j.sentAt) < reportInterval {
		return nil
	}
	// The reply carries any error.
	report, _ := j.Reply()
	return []any{report}
}

func (j *backtestJob) Reply() (any, error) {
	report, err := j.Report()
	report.Rebalances, j.sent = report.Rebalances[j.sent:], len(report.Rebalances)
	j.sentAt = time.Now()
	return report, err
}
