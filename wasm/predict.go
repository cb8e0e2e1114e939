//go:build js && wasm

package main

import (
	"dashqp/core"
	"dashqp/core/data"
	files "dashqp/core/export"
	"dashqp/wasm/internal/bridge"
)

type modelArgs struct {
	Meaning data.Meaning `json:"meaning"`
	Figures data.Figures `json:"figures"`
}

// residuals is sent the rows of the chosen items alone.
func residuals(_ bridge.Request, p *core.Problem, args modelArgs) (any, error) {
	if p.Observations != nil {
		p.Observations.Predictors = placeRows(p.Observations.Predictors, args.Figures.Coefficients)
	}
	return args.Meaning.Residuals(p, args.Figures)
}

func predict(r bridge.Request, p *core.Problem, args struct {
	modelArgs
	Options data.Options `json:"options"`
	Sheets  []data.Sheet `json:"sheets"`
}) (any, error) {
	all, err := args.Meaning.Predict(p, args.Figures, fileOf("", r.File(), args.Sheets), args.Options, decodeText)
	if err != nil {
		return nil, err
	}
	return map[string]any{"csv": string(files.PredictionsCSV(all)), "rows": len(all.Rows), "warnings": all.Warnings}, nil
}
