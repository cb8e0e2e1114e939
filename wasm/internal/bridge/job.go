//go:build js && wasm

package bridge

import "time"

// sliceLength is how long a job keeps the worker from its messages.
const sliceLength = 20 * time.Millisecond

// A Job is a call that works in slices, since nothing can interrupt Go in wasm.
type Job interface {
	Step(slice time.Duration) (done bool)
	// Stop ends the job at once, with a reply for the work so far.
	Stop()
	TakeEvents() []any
	Reply() (any, error)
}

// EventQueue keeps a job's events until its slice ends.
type EventQueue struct{ events []any }

// Push adds an event.
func (q *EventQueue) Push(event any) { q.events = append(q.events, event) }

// TakeEvents empties the queue.
func (q *EventQueue) TakeEvents() []any {
	events := q.events
	q.events = nil
	return events
}

// A listener is a job that hears from other workers. index tells them apart, and
// a nil message says that one is lost.
type listener interface {
	Deliver(index int, message []byte)
}

// An idler is a job that may have nothing to do until it hears from another worker.
type idler interface{ IsIdle() bool }
