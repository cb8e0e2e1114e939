//go:build js && wasm

package main

import (
	"dashqp/core"
	"dashqp/internal/message"
	"dashqp/wasm/internal/bridge"
)

func evaluate(_ bridge.Request, p *core.Problem, args struct {
	T          []float64 `json:"t"`
	Delta      *float64  `json:"delta"`
	Relaxation string    `json:"relaxation"`
}) (any, error) {
	if args.Relaxation == "big-m" {
		args.Delta = new(0.0)
	}
	if args.Delta == nil {
		return nil, message.Missing.Refuse("delta", "is missing")
	}
	return core.EvaluateRelaxation(p, args.T, *args.Delta, args.Relaxation)
}
