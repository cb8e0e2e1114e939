//go:build js && wasm

package main

import "dashqp/core"

func relax(r request) (any, error) {
	if err := r.decode(&struct{}{}); err != nil {
		return nil, err
	}
	p, err := r.problem()
	if err != nil {
		return nil, err
	}
	return core.Relax(p)
}

func withCondition(r request) (any, error) {
	var args struct {
		Kappa float64 `json:"kappa"`
	}
	if err := r.decode(&args); err != nil {
		return nil, err
	}
	p, err := r.problem()
	if err != nil {
		return nil, err
	}
	p, err = p.WithCondition(args.Kappa)
	if err != nil {
		return nil, err
	}
	return replyWithProblem(p, map[string]any{}), nil
}
