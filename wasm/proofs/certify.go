//go:build js && wasm

package main

import (
	"time"

	"dashqp/core"
	"dashqp/core/certify"
	"dashqp/wasm/internal/bridge"
)

type certifyJob struct{ *certify.Solver }

func startCertifying(_ bridge.Request, p *core.Problem, args struct {
	TimeLimit *float64  `json:"timeLimit"`
	Start     []float64 `json:"start"`
}) (any, error) {
	limit, err := bridge.TimeLimit(args.TimeLimit, core.DefaultTimeLimit)
	if err != nil {
		return nil, err
	}
	solver, err := certify.NewSolver(p, certify.Options{TimeLimit: max(limit, time.Nanosecond), Start: args.Start})
	return certifyJob{solver}, err
}

func (j certifyJob) TakeEvents() []any { return []any{j.Progress()} }

func (j certifyJob) Reply() (any, error) {
	result, err := j.Result()
	if err != nil {
		return nil, err
	}
	file := &bridge.BlobReply{Fields: result}
	_, err = file.Add(result.Certificate)
	return file, err
}
