//go:build js && wasm

package main

import (
	"dashqp/core"
	"dashqp/wasm/internal/bridge"
)

func relax(_ bridge.Request, p *core.Problem, _ struct{}) (any, error) {
	return core.Relax(p)
}

func withCondition(_ bridge.Request, p *core.Problem, args struct {
	Kappa float64 `json:"kappa"`
}) (any, error) {
	return problemReply(p.WithCondition(args.Kappa))
}
