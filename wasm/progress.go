//go:build js && wasm

package main

import (
	"math"

	"dashqp/core"
)

type traceJob struct {
	*core.FilterTrace
	eventQueue
}

func traceFilter(r request) (any, error) {
	var args struct {
		Items []int `json:"items"`
		Steps int   `json:"steps"`
	}
	if err := r.decode(&args); err != nil {
		return nil, err
	}
	p, err := r.problem()
	if err != nil {
		return nil, err
	}
	j := &traceJob{}
	j.FilterTrace, err = core.NewFilterTrace(p, args.Items, args.Steps, core.FilterOptions{}, func(step core.FilterStep) { j.push(step) })
	return j, err
}

func (j *traceJob) reply() (any, error) { return true, j.Err() }

// relativeGaps replies with R_g for each pair of a baseline and an objective, or
// null where it is infinite.
func relativeGaps(r request) (any, error) {
	var args struct {
		Pairs [][2]float64 `json:"pairs"`
	}
	if err := r.decode(&args); err != nil {
		return nil, err
	}
	gaps := make([]*float64, len(args.Pairs))
	for i, pair := range args.Pairs {
		if gap := core.RelativeGap(pair[0], pair[1]); !math.IsInf(gap, 0) {
			gaps[i] = &gap
		}
	}
	return gaps, nil
}
