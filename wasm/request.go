//go:build js && wasm

package main

import (
	"syscall/js"

	"dashqp/core"
	"dashqp/core/data"
)

// A request is protocol.ts's Payload, as the client sent it.
type request struct {
	id      int
	payload js.Value
}

// decode reads the call's arguments into the struct that args points to.
func (r request) decode(args any) error {
	return decodeJSON(r.payload.Get("json").String(), args)
}

// problem joins the request's problem file with the matrices that came beside it.
func (r request) problem() (*core.Problem, error) {
	p, entries, err := r.outline()
	entries.finish()
	return p, err
}

// outline is the problem but for the entries of Σ or its loadings, which the copy brings.
func (r request) outline() (p *core.Problem, entries matrixCopy, err error) {
	p, err = core.ParseProblem([]byte(r.payload.Get("problem").String()))
	if err != nil {
		return nil, entries, err
	}
	matrices := r.payload.Get("matrices")
	if sigma := matrices.Get("sigma"); sigma.Truthy() {
		p.Sigma, entries = reserveMatrix(sigma)
	}
	if loadings := matrices.Get("loadings"); loadings.Truthy() {
		p.Factors = &core.Factors{Specific: r.matrix("specific")[0]}
		p.Factors.Loadings, entries = reserveMatrix(loadings)
	}
	if response := r.matrix("response"); response != nil {
		p.Observations = &core.Observations{Predictors: r.matrix("predictors"), Response: response[0]}
	}
	return p, entries, nil
}

// returns are those of a history, or nil if none came.
func (r request) returns() *data.Returns {
	assets := r.matrix("returns")
	if assets == nil {
		return nil
	}
	returns := &data.Returns{Assets: assets}
	for name, series := range seriesOf(returns) {
		if rows := r.matrix(name); rows != nil {
			*series = rows[0]
		}
	}
	return returns
}

// seriesOf gives the fields that have one number for each period, by their names in pack.ts.
func seriesOf(r *data.Returns) map[string]*[]float64 {
	return map[string]*[]float64{"index": &r.Index, "equalWeight": &r.EqualWeight, "dates": &r.Dates}
}

// matrix copies one of the request's matrices, or is nil if there is none of that name.
func (r request) matrix(name string) [][]float64 {
	matrix := r.payload.Get("matrices").Get(name)
	if !matrix.Truthy() {
		return nil
	}
	rows, entries := reserveMatrix(matrix)
	entries.finish()
	return rows
}

func (r request) file() []byte { return bytesFrom(r.payload.Get("file")) }
