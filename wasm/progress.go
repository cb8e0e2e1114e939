//go:build js && wasm

package main

import (
	"math"

	"dashqp/core"
	"dashqp/wasm/internal/bridge"
)

type traceJob struct {
	*core.FilterTrace
	bridge.EventQueue
}

func traceFilter(_ bridge.Request, p *core.Problem, args struct {
	Items []int `json:"items"`
	Steps int   `json:"steps"`
}) (any, error) {
	j := &traceJob{}
	var err error
	j.FilterTrace, err = core.NewFilterTrace(p, args.Items, args.Steps, core.FilterOptions{}, func(step core.FilterStep) { j.Push(step) })
	return j, err
}

func (j *traceJob) Reply() (any, error) { return true, j.Err() }

// relativeGaps replies with R_g for each pair of a baseline and an objective, or
// null where it is infinite.
func relativeGaps(_ bridge.Request, args struct {
	Pairs [][2]float64 `json:"pairs"`
}) (any, error) {
	gaps := make([]*float64, len(args.Pairs))
	for i, pair := range args.Pairs {
		if gap := core.RelativeGap(pair[0], pair[1]); !math.IsInf(gap, 0) {
			gaps[i] = &gap
		}
	}
	return gaps, nil
}
