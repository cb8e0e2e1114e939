//go:build js && wasm

package main

import (
	"dashqp/core/data"
)

// Only a ridge reads all of Σ, so the client otherwise keeps the matrices.

func applyLimits(r request) (any, error) {
	var args struct {
		Meaning data.Meaning `json:"meaning"`
		Limits  data.Limits  `json:"limits"`
	}
	if err := r.decode(&args); err != nil {
		return nil, err
	}
	p, err := r.problem()
	if err != nil {
		return nil, err
	}
	limited, meaning, err := args.Limits.Pose(p, args.Meaning)
	if err != nil {
		return nil, err
	}
	return replyWithProblem(limited, map[string]any{"meaning": meaning}), nil
}

func measureOf(r request) (any, error) {
	var args struct {
		Meaning data.Meaning `json:"meaning"`
	}
	if err := r.decode(&args); err != nil {
		return nil, err
	}
	p, err := r.problem()
	if err != nil {
		return nil, err
	}
	return args.Meaning.Measure(p), nil
}

// describeAnswer is sent the rows of the chosen items alone.
func describeAnswer(r request) (any, error) {
	var args struct {
		Meaning   data.Meaning `json:"meaning"`
		Weights   []float64    `json:"weights"`
		Objective float64      `json:"objective"`
	}
	if err := r.decode(&args); err != nil {
		return nil, err
	}
	p, err := r.problem()
	if err != nil {
		return nil, err
	}
	if p.Observations != nil {
		p.Observations.Predictors = placeRows(p.Observations.Predictors, args.Weights)
	}
	if p.Sigma != nil {
		p.Sigma = placeRows(p.Sigma, args.Weights)
	}
	if p.Factors != nil {
		p.Factors.Loadings = placeRows(p.Factors.Loadings, args.Weights)
	}
	returns := r.returns()
	if returns != nil {
		returns.Assets = placeRows(returns.Assets, args.Weights)
	}
	args.Meaning.Returns = returns
	return args.Meaning.Describe(p, args.Weights, args.Objective)
}

// placeRows gives the next of rows to each item whose weight is not 0.
func placeRows(rows [][]float64, weights []float64) [][]float64 {
	placed := make([][]float64, len(weights))
	for j, weight := range weights {
		if weight != 0 {
			placed[j], rows = rows[0], rows[1:]
		}
	}
	return placed
}

func readList(r request) (any, error) {
	var args struct {
		Meaning data.Meaning `json:"meaning"`
		Kind    string       `json:"kind"`
		Unit    string       `json:"unit"`
	}
	if err := r.decode(&args); err != nil {
		return nil, err
	}
	p, err := r.problem()
	if err != nil {
		return nil, err
	}
	switch args.Kind {
	case "expected_returns":
		return data.ReadExpectedReturns(r.file(), p)
	case "sectors":
		return data.ReadSectors(r.file(), p)
	}
	return data.ReadHoldings(r.file(), args.Unit, p, args.Meaning)
}
