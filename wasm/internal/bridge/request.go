//go:build js && wasm

package bridge

import (
	"syscall/js"
	"time"

	"dashqp/core"
	"dashqp/internal/message"
)

// A Request is protocol.ts's Payload, as the client sent it.
type Request struct {
	// ID is the client's number for the call.
	ID      int
	payload js.Value
}

// WithArguments makes a call of a function that takes its arguments as a struct.
func WithArguments[Args any](call func(Request, Args) (any, error)) func(Request) (any, error) {
	return func(r Request) (any, error) {
		var args Args
		if err := decodeJSON(r.payload.Get("json").String(), &args); err != nil {
			return nil, err
		}
		return call(r, args)
	}
}

// OnProblem is WithArguments for a function that also takes the request's problem, with its matrices.
func OnProblem[Args any](call func(Request, *core.Problem, Args) (any, error)) func(Request) (any, error) {
	return WithArguments(func(r Request, args Args) (any, error) {
		p, entries, err := r.Outline()
		if err != nil {
			return nil, err
		}
		entries.Finish()
		return call(r, p, args)
	})
}

// Outline is the problem but for the entries of Σ or its loadings, which the copy brings.
func (r Request) Outline() (p *core.Problem, entries MatrixCopy, err error) {
	p, err = core.ParseProblem([]byte(r.payload.Get("problem").String()))
	if err != nil {
		return nil, entries, err
	}
	matrices := r.payload.Get("matrices")
	if sigma := matrices.Get("sigma"); sigma.Truthy() {
		p.Sigma, entries = reserveMatrix(sigma)
	}
	if loadings := matrices.Get("loadings"); loadings.Truthy() {
		p.Factors = &core.Factors{Specific: r.Matrix("specific")[0]}
		p.Factors.Loadings, entries = reserveMatrix(loadings)
	}
	if response := r.Matrix("response"); response != nil {
		p.Observations = &core.Observations{Predictors: r.Matrix("predictors"), Response: response[0]}
	}
	return p, entries, nil
}

// Matrix copies one of the request's matrices, or is nil if there is none of that name.
func (r Request) Matrix(name string) [][]float64 {
	matrix := r.payload.Get("matrices").Get(name)
	if !matrix.Truthy() {
		return nil
	}
	rows, entries := reserveMatrix(matrix)
	entries.Finish()
	return rows
}

// File copies the bytes that came beside the JSON.
func (r Request) File() []byte { return bytesFrom(r.payload.Get("file")) }

// TimeLimit reads the option of that name.
func TimeLimit(seconds *float64, otherwise time.Duration) (time.Duration, error) {
	const mostSeconds = 1e9 // fits a Duration
	switch {
	case seconds == nil:
		return otherwise, nil
	case *seconds <= 0:
		return 0, message.OutOfRange.Refuse("timeLimit", "must be more than 0 seconds")
	}
	return time.Duration(min(*seconds, mostSeconds) * float64(time.Second)), nil
}
