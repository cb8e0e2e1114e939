//go:build js && wasm

package main

import (
	"encoding/json"
	"errors"
	"reflect"
	"syscall/js"

	"dashqp/core"
)

// A request is protocol.ts's Payload, as the client sent it.
type request struct{ payload js.Value }

// decode reads the call's arguments into the struct that args points to.
func (r request) decode(args any) error {
	err := json.Unmarshal([]byte(r.payload.Get("json").String()), args)
	if mismatch, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		return &core.InputError{Field: mismatch.Field, Reason: "must be " + describe(mismatch.Type) + ", but got " + mismatch.Value}
	}
	return err
}

// problem joins the argument "problem" with the matrices that came beside it.
func (r request) problem() (*core.Problem, error) {
	var args struct {
		Problem json.RawMessage `json:"problem"`
	}
	if err := r.decode(&args); err != nil {
		return nil, err
	}
	p, err := core.ParseProblem(args.Problem)
	if err != nil {
		return nil, err
	}
	matrices := r.payload.Get("matrices")
	if sigma := matrices.Get("sigma"); sigma.Truthy() {
		p.Sigma = decodeMatrix(sigma)
	}
	if loadings := matrices.Get("loadings"); loadings.Truthy() {
		p.Factors = &core.Factors{Loadings: decodeMatrix(loadings), Specific: decodeMatrix(matrices.Get("specific"))[0]}
	}
	return p, nil
}

func (r request) file() []byte {
	file := r.payload.Get("file")
	content := make([]byte, file.Length())
	js.CopyBytesToGo(content, file)
	return content
}

// describe names a Go type for someone who writes JavaScript.
func describe(t reflect.Type) string {
	switch t.Kind() {
	case reflect.Bool:
		return "true or false"
	case reflect.Int, reflect.Int64:
		return "a whole number"
	case reflect.Uint64:
		return "a whole number from 0 up"
	case reflect.Float64:
		return "a number"
	case reflect.String:
		return "text"
	case reflect.Slice:
		return "an array"
	default:
		return "an object"
	}
}
