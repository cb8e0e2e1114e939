//go:build js && wasm

package main

import "dashqp/core"

type landscapeJob struct {
	*core.Landscape
	eventQueue
}

func (j *landscapeJob) reply() (any, error) { return j.Answer() }

func landscape(r request) (any, error) {
	var query core.LandscapeQuery
	if err := r.decode(&query); err != nil {
		return nil, err
	}
	p, err := r.problem()
	if err != nil {
		return nil, err
	}
	l, err := core.NewLandscape(p, query)
	return &landscapeJob{Landscape: l}, err
}

func landscapeSlice(r request) (any, error) {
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
	slice, err := core.LandscapeSlice(p, args.Items)
	if err != nil {
		return nil, err
	}
	return replyWithProblem(slice, map[string]any{}), nil
}

func threeAssetSigma(r request) (any, error) {
	var args struct {
		Volatility  [3]float64 `json:"volatility"`
		Correlation [3]float64 `json:"correlation"`
	}
	if err := r.decode(&args); err != nil {
		return nil, err
	}
	return core.ThreeAssetSigma(args.Volatility, args.Correlation)
}
