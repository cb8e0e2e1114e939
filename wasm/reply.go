//go:build js && wasm

package main

import (
	"dashqp/core"
	"dashqp/wasm/internal/bridge"
)

// replyWithProblem adds p to fields, in the form that pack.ts's unpackProblem reads.
func replyWithProblem(p *core.Problem, fields map[string]any) bridge.BulkyReply {
	matrices := map[string][][]float64{}
	if p.Sigma != nil {
		matrices["sigma"] = p.Sigma
	}
	if p.Factors != nil {
		matrices["loadings"] = p.Factors.Loadings
		matrices["specific"] = [][]float64{p.Factors.Specific}
	}
	if p.Observations != nil {
		matrices["predictors"] = p.Observations.Predictors
		matrices["response"] = [][]float64{p.Observations.Response}
	}
	rest := *p
	rest.Sigma, rest.Factors, rest.Observations = nil, nil, nil
	fields["problem"] = &rest
	return bridge.BulkyReply{Fields: fields, Matrices: matrices}
}

// problemReply is the reply of a call that makes a problem and nothing else.
func problemReply(p *core.Problem, err error) (any, error) {
	if err != nil {
		return nil, err
	}
	return replyWithProblem(p, map[string]any{}), nil
}
