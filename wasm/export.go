//go:build js && wasm

package main

import (
	"dashqp/core"
	"dashqp/core/data"
	files "dashqp/core/export"
	"dashqp/wasm/internal/bridge"
)

type exportArgs struct {
	Format  string       `json:"format"`
	Meaning data.Meaning `json:"meaning"`
	Weights []float64    `json:"weights"`
	// Kept asks for the cut model.
	Kept [][]int `json:"kept"`
	// Scaled asks for the model that suits a solver's tolerances.
	Scaled bool `json:"scaled"`
}

func exportFile(_ bridge.Request, p *core.Problem, args exportArgs) (any, error) {
	file := &bridge.BlobReply{}
	var content []byte
	var err error
	switch args.Format {
	case "csv":
		content, err = files.CSV(p, args.Meaning, args.Weights)
	case "trades":
		content, err = files.TradesCSV(p, args.Meaning, args.Weights)
	case "problem":
		content, err = args.Meaning.Saved(p).MarshalJSON()
	default:
		return file, args.writeModel(file.Add, p)
	}
	if err == nil {
		_, err = file.Add(content)
	}
	return file, err
}

func (a *exportArgs) writeModel(file files.Sink, p *core.Problem) error {
	model, err := files.Whole(p)
	if a.Kept != nil {
		model, err = files.Cut(p, core.Result{Kept: a.Kept, Weights: a.Weights})
	}
	if err != nil {
		return err
	}
	if a.Scaled {
		model = model.Scaled()
	}
	switch a.Format {
	case "start":
		return model.WriteStart(file, a.Weights)
	case "scipStart":
		return model.WriteSCIPStart(file, a.Weights)
	case "cplexStart":
		return model.WriteCPLEXStart(file, a.Weights)
	}
	return model.WithMeaning(a.Meaning).WriteLP(file)
}
