//go:build js && wasm

package main

import (
	"reflect"
	"syscall/js"

	"dashqp/core"
)

// A request is protocol.ts's Payload, as the client sent it.
type request struct {
	id      int
	payload js.Value
}

// decode reads the call's arguments into the struct that args points to.
func (r request) decode(args any) error {
	return decodeValue(jsJSON.Call("parse", r.payload.Get("json")), reflect.ValueOf(args), "")
}

// problem joins the argument "problem" with the matrices that came beside it.
func (r request) problem() (*core.Problem, error) {
	p, entries, err := r.outline()
	entries.finish()
	return p, err
}

// outline is the problem but for the entries of Σ or its loadings, which the copy brings.
func (r request) outline() (p *core.Problem, entries matrixCopy, err error) {
	var args struct {
		Problem *core.Problem `json:"problem"`
	}
	if err := r.decode(&args); err != nil {
		return nil, entries, err
	}
	p, matrices := args.Problem, r.payload.Get("matrices")
	if sigma := matrices.Get("sigma"); sigma.Truthy() {
		p.Sigma, entries = reserveMatrix(sigma)
	}
	if loadings := matrices.Get("loadings"); loadings.Truthy() {
		specific, variances := reserveMatrix(matrices.Get("specific"))
		variances.finish()
		p.Factors = &core.Factors{Specific: specific[0]}
		p.Factors.Loadings, entries = reserveMatrix(loadings)
	}
	return p, entries, nil
}

func (r request) file() []byte { return bytesFrom(r.payload.Get("file")) }
