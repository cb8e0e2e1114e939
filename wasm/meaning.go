//go:build js && wasm

package main

import (
	"errors"

	"dashqp/core"
	"dashqp/core/data"
	"dashqp/internal/verdict"
	"dashqp/wasm/internal/bridge"
)

// Only a ridge reads all of Σ, so the client otherwise keeps the matrices.

func applyLimits(_ bridge.Request, p *core.Problem, args struct {
	Meaning data.Meaning `json:"meaning"`
	Limits  data.Limits  `json:"limits"`
}) (any, error) {
	limited, meaning, err := args.Limits.Pose(p, args.Meaning)
	if err != nil {
		return nil, err
	}
	return replyWithProblem(limited, map[string]any{"meaning": meaning}), nil
}

func measureOf(_ bridge.Request, p *core.Problem, args struct {
	Meaning data.Meaning `json:"meaning"`
}) (any, error) {
	return args.Meaning.Measure(p), nil
}

// verdictOf also gives the value of the answer and of each runner-up, from their figures in that order,
// and where the answer stands against each rule.
func verdictOf(_ bridge.Request, p *core.Problem, args struct {
	Meaning data.Meaning   `json:"meaning"`
	Result  core.Result    `json:"result"`
	Figures []data.Figures `json:"figures"`
}) (any, error) {
	values, own := []float64{}, data.Figures{}
	for place, figures := range args.Figures {
		objective := args.Result.Objective
		if place == 0 {
			own = figures
		} else {
			objective = &args.Result.RunnersUp[place-1].Objective
		}
		values = append(values, verdict.Value(args.Meaning.Measure(p), *objective, figures))
	}
	rules, err := rulesAt(*p, args.Result)
	return map[string]any{"verdict": verdict.Of(p, args.Meaning, args.Result, own), "values": values, "rules": rules}, err
}

// describeAnswer is sent the rows of the chosen items alone.
func describeAnswer(r bridge.Request, p *core.Problem, args struct {
	Meaning   data.Meaning `json:"meaning"`
	Weights   []float64    `json:"weights"`
	Objective float64      `json:"objective"`
}) (any, error) {
	if p.Observations != nil {
		p.Observations.Predictors = placeRows(p.Observations.Predictors, args.Weights)
	}
	if p.Sigma != nil {
		p.Sigma = placeRows(p.Sigma, args.Weights)
	}
	if p.Factors != nil {
		p.Factors.Loadings = placeRows(p.Factors.Loadings, args.Weights)
	}
	returns := returnsIn(r)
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

// readList replies even to a list that it refuses, since the page shows its text and offers its columns.
func readList(r bridge.Request, p *core.Problem, args struct {
	Meaning data.Meaning     `json:"meaning"`
	Options data.ListOptions `json:"options"`
	Sheets  []data.Sheet     `json:"sheets"`
	// Variances stand in for Σ.
	Variances []float64 `json:"variances"`
}) (any, error) {
	p.Factors = &core.Factors{Specific: args.Variances}
	list, err := data.ReadList(fileOf("", r.File(), args.Sheets), args.Options, p, args.Meaning, decodeText)
	reply := map[string]any{"list": list, "text": list.Text}
	if fault, ok := errors.AsType[*core.InputError](err); ok {
		reply["fault"], err = bridge.FaultOf(fault), nil
	}
	return reply, err
}
