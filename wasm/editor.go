//go:build js && wasm

package main

import (
	"dashqp/core"
	"dashqp/internal/editor"
)

type editorArgs struct {
	Text           string        `json:"text"`
	Written        editor.Matrix `json:"written"`
	AsVolatilities bool          `json:"asVolatilities"`
}

func readMatrix(_ request, args editorArgs) (any, error) { return editor.ReadMatrix(args.Text) }

func inTerms(_ request, args editorArgs) (any, error) {
	return editor.InTerms(args.Written, args.AsVolatilities)
}

func whyIndefinite(_ request, args editorArgs) (any, error) {
	return editor.WhyIndefinite(args.Written)
}

func rulesOf(_ request, p *core.Problem, _ editorArgs) (any, error) { return editor.RulesOf(p), nil }
