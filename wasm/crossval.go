//go:build js && wasm

package main

import (
	"dashqp/core"
	"dashqp/core/crossval"
	"dashqp/core/data"
	"dashqp/wasm/internal/bridge"
)

type foldJob struct {
	*crossval.Fit
	bridge.EventQueue
}

// crossValidate runs one task, so that workers can share a study. Given none, it lists them.
func crossValidate(_ bridge.Request, p *core.Problem, args struct {
	solveArgs
	Meaning data.Meaning   `json:"meaning"`
	Limits  data.Limits    `json:"limits"`
	Plan    crossval.Plan  `json:"plan"`
	Task    *crossval.Task `json:"task"`
}) (any, error) {
	options, err := args.oneThread()
	if err != nil {
		return nil, err
	}
	study, err := crossval.New(p, args.Meaning, args.Limits, args.Plan)
	if err != nil {
		return nil, err
	}
	if args.Task == nil {
		return study.Tasks, nil
	}
	fit, err := study.Start(*args.Task, options)
	return &foldJob{Fit: fit}, err
}

func (j *foldJob) Reply() (any, error) { return j.Outcome() }

func summariseFolds(_ bridge.Request, args struct {
	Tasks    []crossval.Task    `json:"tasks"`
	Outcomes []crossval.Outcome `json:"outcomes"`
}) (any, error) {
	return crossval.Summarise(args.Tasks, args.Outcomes), nil
}
