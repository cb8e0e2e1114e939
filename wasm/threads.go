//go:build js && wasm

package main

import (
	"syscall/js"
	"time"

	"dashqp/core"
	"dashqp/wasm/internal/bridge"
)

// parallelSlice is short, since messages arrive only between slices.
const parallelSlice = 4 * time.Millisecond

// host has the functions that worker/main.ts adds to dashqpCore.
func host() js.Value { return js.Global().Get("dashqpCore") }

// workerPool is a solve's end of the channels to its helpers.
type workerPool struct {
	id      int
	replies []func([]byte)
}

func (c *workerPool) startHelper(reply func([]byte)) (send func([]byte)) {
	index := len(c.replies)
	c.replies = append(c.replies, reply)
	host().Call("startHelper", c.id, index)
	return func(message []byte) { host().Call("send", c.id, index, bridge.BytesFor(message)) }
}

func (c *workerPool) Deliver(index int, message []byte) { c.replies[index](message) }

// helpJob works for a solve in another worker.
type helpJob struct {
	helper *core.Helper
	busy   bool
	bridge.EventQueue
}

func help(r bridge.Request) (any, error) {
	p, entries, err := r.Outline()
	if err != nil {
		return nil, err
	}
	entries.Finish()
	return &helpJob{helper: core.NewHelper(p, func(message []byte) { host().Call("reply", bridge.BytesFor(message)) })}, nil
}

func (j *helpJob) Step(time.Duration) (done bool) {
	j.busy, done = j.helper.Step(parallelSlice)
	return done
}

func (j *helpJob) Deliver(_ int, message []byte) { j.helper.Deliver(message) }

func (j *helpJob) IsIdle() bool { return !j.busy }

// Stop has nothing to do, since the solve dismisses its helpers itself.
func (j *helpJob) Stop() {}

func (j *helpJob) Reply() (any, error) { return nil, nil }
