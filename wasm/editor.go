//go:build js && wasm

package main

import (
	"dashqp/core"
	"dashqp/internal/editor"
	"dashqp/wasm/internal/bridge"
)

type editorArgs struct {
	Text           string        `json:"text"`
	Written        editor.Matrix `json:"written"`
	AsVolatilities bool          `json:"asVolatilities"`
}

func readMatrix(_ bridge.Request, args editorArgs) (any, error) { return editor.ReadMatrix(args.Text) }

func inTerms(_ bridge.Request, args editorArgs) (any, error) {
	return editor.InTerms(args.Written, args.AsVolatilities)
}

func whyIndefinite(_ bridge.Request, args editorArgs) (any, error) {
	return editor.WhyIndefinite(args.Written)
}

func rulesOf(_ bridge.Request, p *core.Problem, _ editorArgs) (any, error) {
	return editor.RulesOf(p), nil
}

// certifiable refuses a rule that no certificate covers, so that the page need not fetch the proofs' program to learn that.
func certifiable(_ bridge.Request, p *core.Problem, _ editorArgs) (any, error) {
	return true, editor.CheckCertifiable(p)
}
