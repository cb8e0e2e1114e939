package bnb

import (
	"math"

	"dashqp/core/internal/incumbent"
	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
)

// Worker searches the nodes that another thread's [Solver] dispatches.
type Worker struct{ tree *tree }

// NewWorker builds the planned tree on the problem as given.
func NewWorker(whole *model.Model, plan Plan, pool *incumbent.Pool, meter *pace.Meter) *Worker {
	t := newTree(whole.Subset(plan.Items, meter).WithK(plan.K), plan.Split, &Solver{HasHeuristic: true, pool: pool, log: &Log{}, meter: meter})
	if plan.Lifted {
		t.lift(nil)
	}
	// The root is the leader's.
	t.queue.pop()
	t.current.bound = math.Inf(1)
	return &Worker{t}
}

// Search works on a batch. It returns nil if the problem turns out to be unbounded,
// which the leader has to see for itself.
func (b *Worker) Search(batch *Batch) *BatchResult {
	t := b.tree
	start := t.meter.Spent()
	*t.log, t.closed = Log{Trace: batch.Trace}, math.Inf(1)
	for _, node := range batch.Nodes {
		node.Parent = remoteParent(node.Parent)
		t.queue.admit(node)
	}
	t.run(func() bool { return t.meter.Spent()-start >= batch.Work })
	if t.pool.Unbounded {
		return nil
	}
	r := &BatchResult{ID: batch.ID, Closed: t.closed, Work: t.meter.Spent() - start, Log: *t.log}
	for len(t.queue.nodes) > 0 {
		r.Nodes = append(r.Nodes, t.queue.export())
	}
	return r
}
