//go:build js && wasm

package main

import (
	"dashqp/core"
	"dashqp/core/data"
)

// Neither call here reads Σ, so the client keeps the matrices.

func applyLimits(r request) (any, error) {
	var args struct {
		Problem *core.Problem `json:"problem"`
		Meaning data.Meaning  `json:"meaning"`
		Limits  data.Limits   `json:"limits"`
	}
	if err := r.decode(&args); err != nil {
		return nil, err
	}
	return args.Limits.Apply(args.Problem, args.Meaning)
}

func describeAnswer(r request) (any, error) {
	var args struct {
		Mu        []float64    `json:"mu"`
		Meaning   data.Meaning `json:"meaning"`
		Weights   []float64    `json:"weights"`
		Objective float64      `json:"objective"`
	}
	if err := r.decode(&args); err != nil {
		return nil, err
	}
	return args.Meaning.Describe(&core.Problem{Mu: args.Mu}, args.Weights, args.Objective)
}
