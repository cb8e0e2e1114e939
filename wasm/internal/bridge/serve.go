//go:build js && wasm

// Package bridge is the Go side of protocol.ts, which the two wasm programs share. It offers a
// program's calls to the web worker, as the global dashqpCore, and converts arguments and results.
package bridge

import (
	"errors"
	"fmt"
	"syscall/js"

	"dashqp/core"
)

// jobs holds the unfinished calls by the client's number for them.
var jobs = map[int]Job{}

// Calls lists what the client may ask for. A call returns its reply, or a [Job]
// if it may take longer than a slice.
type Calls map[string]func(Request) (any, error)

// Serve never returns. The worker refuses a program whose version differs from its own.
func Serve(version string, calls Calls) {
	js.Global().Set("dashqpCore", map[string]any{
		"version": version,
		"start":   export(calls.start),
		"step":    export(step),
		"stop":    export(stop),
		"deliver": export(deliver),
	})
	select {}
}

// An outcome is protocol.ts's Outcome.
type outcome = map[string]any

// export wraps a function whose first argument is the number of a call.
func export(f func(id int, args []js.Value) (outcome, error)) js.Func {
	return js.FuncOf(func(_ js.Value, args []js.Value) any {
		id := args[0].Int()
		out, err := f(id, args[1:])
		if err != nil {
			delete(jobs, id)
			return failure(err)
		}
		return out
	})
}

func (calls Calls) start(id int, args []js.Value) (outcome, error) {
	name := args[0].String()
	call, ok := calls[name]
	if !ok {
		return nil, fmt.Errorf("the solver has no call named %q", name)
	}
	reply, err := call(Request{ID: id, payload: args[1]})
	if err != nil {
		return nil, err
	}
	if j, ok := reply.(Job); ok {
		jobs[id] = j
		return outcome{}, nil
	}
	payload, err := encodeReply(reply)
	return outcome{"reply": payload}, err
}

func step(id int, _ []js.Value) (outcome, error) {
	return report(id, jobs[id].Step(sliceLength))
}

func stop(id int, _ []js.Value) (outcome, error) {
	jobs[id].Stop()
	return report(id, true)
}

func deliver(id int, args []js.Value) (outcome, error) {
	var message []byte
	if args[1].Truthy() {
		message = bytesFrom(args[1])
	}
	jobs[id].(listener).Deliver(args[0].Int(), message)
	return outcome{}, nil
}

// report hands over a job's new events, and its reply once it is done.
func report(id int, done bool) (outcome, error) {
	j, out := jobs[id], outcome{}
	if events := j.TakeEvents(); len(events) > 0 {
		text, err := encodeJSON(events)
		if err != nil {
			return nil, err
		}
		out["events"] = text
	}
	if h, ok := j.(idler); ok {
		out["idle"] = h.IsIdle()
	}
	if !done {
		return out, nil
	}
	delete(jobs, id)
	reply, err := j.Reply()
	if err != nil {
		return nil, err
	}
	out["reply"], err = encodeReply(reply)
	return out, err
}

// FaultOf is a refusal in the form of errors.ts's Fault.
func FaultOf(input *core.InputError) map[string]any {
	return map[string]any{"field": input.Field, "reason": input.Reason, "detail": input.Detail}
}

func failure(err error) outcome {
	if input, ok := errors.AsType[*core.InputError](err); ok {
		// js.ValueOf takes no struct. A fault holds only text, which JSON cannot refuse.
		text, _ := encodeJSON(FaultOf(input))
		return outcome{"error": js.Global().Get("JSON").Call("parse", text)}
	}
	return outcome{"error": map[string]any{"reason": err.Error()}}
}
