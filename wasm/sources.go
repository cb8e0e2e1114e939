//go:build js && wasm

package main

import (
	"dashqp/core"
	"dashqp/wasm/internal/bridge"
)

func generate(_ bridge.Request, generator core.Generator) (any, error) {
	return problemReply(core.Generate(generator))
}

func subset(_ bridge.Request, p *core.Problem, args struct {
	Items []int `json:"items"`
}) (any, error) {
	return problemReply(p.Subset(args.Items))
}
