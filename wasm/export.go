//go:build js && wasm

package main

import (
	"syscall/js"

	"dashqp/core"
	"dashqp/core/data"
	files "dashqp/core/export"
)

// A blobReply is a file that gathers outside the wasm's memory, which never shrinks.
type blobReply struct{ parts []any }

func (b *blobReply) add(part []byte) (int, error) {
	b.parts = append(b.parts, bytesFor(part))
	return len(part), nil
}

func (b *blobReply) payload() map[string]any {
	return map[string]any{"json": "null", "blob": js.Global().Get("Blob").New(b.parts)}
}

type exportArgs struct {
	Format  string       `json:"format"`
	Meaning data.Meaning `json:"meaning"`
	Weights []float64    `json:"weights"`
	// Kept asks for the cut model.
	Kept [][]int `json:"kept"`
	// Scaled asks for the model that suits a solver's tolerances.
	Scaled bool `json:"scaled"`
}

func exportFile(_ request, p *core.Problem, args exportArgs) (any, error) {
	file := &blobReply{}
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
		return file, args.writeModel(file.add, p)
	}
	file.parts = []any{bytesFor(content)}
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
