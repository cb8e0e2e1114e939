//go:build js && wasm

package main

import (
	"errors"
	"strings"

	"dashqp/core/data"
)

// read replies even to a file that it refuses, since the page shows what was
// understood beside the fault.
func read(r request) (any, error) {
	var args struct {
		Options data.Options `json:"options"`
		Sheets  []string     `json:"sheets"`
	}
	err := r.decode(&args)
	if err != nil {
		return nil, err
	}
	var dataset *data.Dataset
	if args.Sheets != nil {
		dataset, err = data.ReadSheets(splitSheets(args.Sheets, string(r.file())), args.Options)
	} else {
		dataset, err = data.Read(r.file(), args.Options)
	}
	if refusal, ok := errors.AsType[*data.ReadError](err); ok {
		return map[string]any{"fault": faultOf(refusal.InputError), "summary": refusal.Summary}, nil
	}
	if err != nil {
		return nil, err
	}
	reply := replyWithProblem(dataset.Problem, map[string]any{"summary": dataset.Summary, "meaning": dataset.Meaning})
	if returns := dataset.Meaning.Returns; returns != nil {
		reply.matrices["returns"] = returns.Assets
		for name, series := range seriesOf(returns) {
			if *series != nil {
				reply.matrices[name] = [][]float64{*series}
			}
		}
	}
	return reply, nil
}

// splitSheets undoes workbook.ts's joinSheets.
func splitSheets(names []string, cells string) []data.Sheet {
	sheets := make([]data.Sheet, len(names))
	for i, name := range names {
		var text string
		text, cells, _ = strings.Cut(cells, "\x1d")
		sheets[i].Name = name
		for row := range strings.SplitSeq(text, "\x1e") {
			sheets[i].Rows = append(sheets[i].Rows, strings.Split(row, "\x1f"))
		}
	}
	return sheets
}
