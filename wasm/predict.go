//go:build js && wasm

package main

import (
	"dashqp/core/data"
	files "dashqp/core/export"
)

type modelArgs struct {
	Meaning data.Meaning `json:"meaning"`
	Figures data.Figures `json:"figures"`
}

// residuals is sent the rows of the chosen items alone.
func residuals(r request) (any, error) {
	var args modelArgs
	if err := r.decode(&args); err != nil {
		return nil, err
	}
	p, err := r.problem()
	if err != nil {
		return nil, err
	}
	if p.Observations != nil {
		p.Observations.Predictors = placeRows(p.Observations.Predictors, args.Figures.Coefficients)
	}
	return args.Meaning.Residuals(p, args.Figures)
}

func predict(r request) (any, error) {
	var args struct {
		modelArgs
		Options data.Options `json:"options"`
		Sheets  []data.Sheet `json:"sheets"`
	}
	if err := r.decode(&args); err != nil {
		return nil, err
	}
	p, err := r.problem()
	if err != nil {
		return nil, err
	}
	file := data.File{Content: r.file(), Sheets: args.Sheets}
	if file.Sheets != nil {
		fillSheets(file.Sheets, string(file.Content))
	}
	all, err := args.Meaning.Predict(p, args.Figures, file, args.Options, decodeText)
	if err != nil {
		return nil, err
	}
	return map[string]any{"csv": string(files.PredictionsCSV(all)), "rows": len(all.Rows), "warnings": all.Warnings}, nil
}
