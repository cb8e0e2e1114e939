// Package pace turns straight-line numerical code into tasks that can pause.
//
// Go's wasm cannot preempt a busy loop, so long computations count their work on
// a [Meter], which hands control back once a quantum is spent. Pauses depend on
// counted work alone, so a solve takes the same path at any machine speed.
package pace

import (
	"iter"
	"time"
)

// Quantum is the work between pauses. A unit is about one multiply-add inside a
// vector kernel, which makes a quantum well under a millisecond.
const Quantum = 1 << 20

// Scalar is the work charged for one pass of an ordinary loop body.
const Scalar = 12

// Meter counts work. The zero Meter never pauses.
type Meter struct {
	spent, pauseAt int64
	yield          func(struct{}) bool
}

// Spend records work, and pauses the task if its quantum is used up.
func (m *Meter) Spend(work int) {
	m.spent += int64(work)
	if m.spent >= m.pauseAt {
		m.Pause()
	}
}

// Spent is the work recorded so far.
func (m *Meter) Spent() int64 { return m.spent }

// stopped unwinds a task from inside whatever loop it paused in.
type stopped struct{}

// Pause hands control back now.
func (m *Meter) Pause() {
	m.pauseAt = m.spent + Quantum
	if m.yield != nil && !m.yield(struct{}{}) {
		panic(stopped{})
	}
}

// Task is a computation that advances one quantum at a time.
type Task struct {
	meter Meter
	next  func() (struct{}, bool)
	stop  func()
}

// NewTask prepares run without starting it. Call Stop unless it has finished.
func NewTask(run func(*Meter)) *Task {
	t := &Task{}
	t.next, t.stop = iter.Pull(func(yield func(struct{}) bool) {
		defer func() {
			if cause := recover(); cause != nil && cause != (stopped{}) {
				panic(faultOf(cause))
			}
		}()
		t.meter = Meter{pauseAt: Quantum, yield: yield}
		run(&t.meter)
	})
	return t
}

// Resume runs the task to its next pause and reports whether it has finished.
func (t *Task) Resume() (finished bool) {
	_, paused := t.next()
	return !paused
}

// Step resumes the task for about the given time, and reports whether it has finished.
func (t *Task) Step(slice time.Duration) (finished bool) {
	for end := Now() + slice; !t.Resume(); {
		if Now() >= end {
			return false
		}
	}
	return true
}

// Spent is the work that the task has done.
func (t *Task) Spent() int64 { return t.meter.spent }

// Stop abandons the task and frees its stack.
func (t *Task) Stop() { t.stop() }

// RunUntil runs a task at this meter's cost, and asks between its quanta whether that is enough.
// It reports whether the task finished.
func (m *Meter) RunUntil(run func(*Meter), enough func() bool) (finished bool) {
	task := NewTask(run)
	defer task.Stop()
	for charged := int64(0); ; charged = task.Spent() {
		finished = task.Resume()
		m.Spend(int(task.Spent() - charged))
		if finished || enough() {
			return finished
		}
	}
}
