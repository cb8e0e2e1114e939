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
	var args struct {
		Problem *core.Problem `json:"problem"`
	}
	if err := r.decode(&args); err != nil {
		return nil, err
	}
	p, matrices := args.Problem, r.payload.Get("matrices")
	if sigma := matrices.Get("sigma"); sigma.Truthy() {
		p.Sigma = decodeMatrix(sigma)
	}
	if loadings := matrices.Get("loadings"); loadings.Truthy() {
		p.Factors = &core.Factors{Loadings: decodeMatrix(loadings), Specific: decodeMatrix(matrices.Get("specific"))[0]}
	}
	return p, nil
}

func (r request) file() []byte { return bytesFrom(r.payload.Get("file")) }
