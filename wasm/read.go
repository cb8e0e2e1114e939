//go:build js && wasm

package main

import (
	"errors"
	"strings"
	"syscall/js"

	"dashqp/core/data"
	"dashqp/wasm/internal/bridge"
)

// read replies even to a file that it refuses, since the page shows what was
// understood beside the fault.
func read(r bridge.Request, args struct {
	Options data.Options `json:"options"`
	Files   []struct {
		Name   string       `json:"name"`
		Size   int          `json:"size"`
		Sheets []data.Sheet `json:"sheets"`
	} `json:"files"`
}) (any, error) {
	files, rest := make([]data.File, len(args.Files)), r.File()
	for i, file := range args.Files {
		files[i], rest = fileOf(file.Name, rest[:file.Size], file.Sheets), rest[file.Size:]
	}
	dataset, err := data.ReadFiles(files, args.Options, decodeText)
	if refusal, ok := errors.AsType[*data.ReadError](err); ok {
		return map[string]any{"fault": bridge.FaultOf(refusal.InputError), "summary": refusal.Summary}, nil
	}
	if err != nil {
		return nil, err
	}
	reply := replyWithProblem(dataset.Problem, map[string]any{"summary": dataset.Summary, "meaning": dataset.Meaning})
	if returns := dataset.Meaning.Returns; returns != nil {
		reply.Matrices["returns"] = returns.Assets
		for name, series := range seriesOf(returns) {
			if *series != nil {
				reply.Matrices[name] = [][]float64{*series}
			}
		}
	}
	return reply, nil
}

// fileOf is a file's bytes, or its sheets with the cells that workbook.ts's joinSheets packed.
func fileOf(name string, content []byte, sheets []data.Sheet) data.File {
	var cells string
	if sheets != nil {
		cells = string(content)
	}
	for i := range sheets {
		var text string
		text, cells, _ = strings.Cut(cells, "\x1d")
		for row := range strings.SplitSeq(text, "\x1e") {
			sheets[i].Rows = append(sheets[i].Rows, strings.Split(row, "\x1f"))
		}
	}
	return data.File{Name: name, Content: content, Sheets: sheets}
}

// decodeText is a [data.Decoder] that uses the browser's tables, so that the wasm holds none.
func decodeText(content []byte, label string) (text []byte, err error) {
	// TextDecoder throws at a label that it does not know.
	defer func() {
		if recover() != nil {
			err = errors.New("unknown encoding")
		}
	}()
	decoded := js.Global().Get("TextDecoder").New(label).Call("decode", bridge.BytesFor(content))
	return []byte(decoded.String()), nil
}
