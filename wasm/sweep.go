//go:build js && wasm

package main

import (
	"dashqp/core"
	"dashqp/core/data"
	"dashqp/core/sweep"
	"dashqp/internal/verdict"
	"dashqp/wasm/internal/bridge"
)

type judgedPoint struct {
	sweep.Point
	Standing *verdict.Standing `json:"standing,omitempty"`
}

type sweepJob struct {
	*sweep.Sweep
	bridge.EventQueue
}

// startSweep traces a frontier if it is given targets, and the sizes if not.
func startSweep(r bridge.Request, p *core.Problem, args struct {
	solveArgs
	Meaning data.Meaning   `json:"meaning"`
	Sizes   sweep.Range    `json:"sizes"`
	Targets *sweep.Targets `json:"targets"`
}) (any, error) {
	options, err := args.oneThread()
	if err != nil {
		return nil, err
	}
	args.Meaning.Returns = returnsIn(r)
	j := &sweepJob{}
	onPoint := func(point sweep.Point) {
		j.Push(judgedPoint{point, verdict.StandingOf(point.Measure, point.Objective, point.Bound, point.Status, point.Figures)})
	}
	if args.Targets != nil {
		j.Sweep, err = sweep.Frontier(p, args.Meaning, *args.Targets, options, onPoint)
	} else {
		j.Sweep, err = sweep.Sizes(p, args.Meaning, args.Sizes, options, onPoint)
	}
	return j, err
}

func (j *sweepJob) Reply() (any, error) {
	_, err := j.Points()
	return map[string]any{"best": j.Best(), "messages": append([]core.Message{}, j.Messages()...)}, err
}
