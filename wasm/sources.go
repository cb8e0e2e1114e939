//go:build js && wasm

package main

import "dashqp/core"

func generate(r request) (any, error) {
	var generator core.Generator
	if err := r.decode(&generator); err != nil {
		return nil, err
	}
	p, err := core.Generate(generator)
	if err != nil {
		return nil, err
	}
	return replyWithProblem(p, map[string]any{}), nil
}

func subset(r request) (any, error) {
	var args struct {
		Items []int `json:"items"`
	}
	if err := r.decode(&args); err != nil {
		return nil, err
	}
	p, err := r.problem()
	if err != nil {
		return nil, err
	}
	p, err = p.Subset(args.Items)
	if err != nil {
		return nil, err
	}
	return replyWithProblem(p, map[string]any{}), nil
}
