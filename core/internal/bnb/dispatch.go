package bnb

import (
	"math"
	"slices"

	"dashqp/core/internal/relax"
)

// Plan is what another thread needs to build the same tree.
type Plan struct {
	// Items are those of the problem as given, and Split is their d, or empty.
	Items []int
	Split []float64
	// K is the cardinality, which the search may have lowered.
	K int
	// Lifted says that nodes also get the doubly non-negative bound.
	Lifted bool
}

// Node is a waiting node on its way to or from another thread.
type Node struct {
	Bound               float64
	Duals               relax.Duals
	Parent, Item, Depth int
	Decision            relax.State
	States              []relax.State
}

// Batch is a batch of nodes for another thread to search. The leader keeps them
// in its bound until their result is in, so no message that is late or lost can make
// that bound untrue.
type Batch struct {
	ID    int
	Nodes []Node
	// Work is about how much to do before handing back what is left.
	Work  int64
	Trace bool
}

// BatchResult is what became of a batch: the nodes that are still open, and the
// lowest bound of everything else.
type BatchResult struct {
	ID     int
	Nodes  []Node
	Closed float64
	Work   int64
	// Log counts the visits from 0. See [remoteParent].
	Log Log
}

// remoteParent tells the leader's numbers of nodes from the worker's, by
// sign. It is its own inverse.
func remoteParent(id int) int { return -2 - id }

// Plan describes the current tree.
func (s *Solver) Plan() Plan {
	plan := Plan{Items: s.tree.model.Origin, K: s.tree.model.K, Lifted: s.tree.lifted != nil}
	if s.tree.hasSplit {
		plan.Split = s.tree.relaxed.Split()
	}
	return plan
}

// Dispatch takes up to count nodes from the queue, if it can spare any.
func (s *Solver) Dispatch(count int, work int64) *Batch {
	t := s.tree
	if t == nil || t.visited == 0 || len(t.queue.nodes) < 2 || t.queue.hasSignChild() {
		return nil
	}
	if !t.queue.hasRoom(t.model.Size(), len(t.queue.nodes)/8) {
		// There is no room to take nodes back, so the worker must finish them.
		count, work = 1, math.MaxInt64/2
	}
	kept := t.keptNodes()
	if kept > 0 && len(t.queue.nodes) < kept+2 {
		return nil
	}
	for range kept {
		defer t.queue.admit(t.queue.export())
	}
	s.log.batches++
	batch := &Batch{ID: s.log.batches, Work: work, Trace: t.log.isTracing()}
	for range min(count, len(t.queue.nodes)/2) {
		if t.queue.hasSignChild() {
			break
		}
		batch.Nodes = append(batch.Nodes, t.queue.export())
	}
	t.batches = append(t.batches, batch)
	return batch
}

// Collect takes in what became of a batch, unless that is void by now.
func (s *Solver) Collect(r *BatchResult) {
	t := s.tree
	if t.takeBatch(r.ID) == nil {
		return
	}
	first := int(t.log.Nodes)
	renumber := func(parent int) int {
		if parent < 0 {
			return remoteParent(parent)
		}
		return min(first+parent, math.MaxInt32)
	}
	for _, node := range r.Nodes {
		node.Parent = renumber(node.Parent)
		t.queue.admit(node)
	}
	t.log.merge(&r.Log, renumber)
	t.close(r.Closed)
	s.remoteWork += r.Work
}

// Requeue puts a batch's nodes back in the queue, and makes the batch void.
func (s *Solver) Requeue(id int) { s.tree.requeue(id) }

func (t *tree) requeue(id int) {
	if batch := t.takeBatch(id); batch != nil {
		for _, node := range batch.Nodes {
			t.queue.admit(node)
		}
	}
}

func (t *tree) takeBatch(id int) *Batch {
	i := slices.IndexFunc(t.batches, func(l *Batch) bool { return l.ID == id })
	if i < 0 {
		return nil
	}
	batch := t.batches[i]
	t.batches = slices.Delete(t.batches, i, i+1)
	return batch
}

// hasWork reports whether a node is waiting. A tree with an empty queue takes back
// its newest batch, so that it never waits for another thread.
func (t *tree) hasWork() bool {
	if len(t.queue.nodes) == 0 && len(t.batches) > 0 {
		t.requeue(t.batches[len(t.batches)-1].ID)
	}
	return len(t.queue.nodes) > 0
}

// export pops the first node, with memory of its own.
func (q *queue) export() Node {
	n := q.pop()
	return Node{n.bound, n.duals, int(n.parent), int(n.item), int(n.depth), n.decision, slices.Clone(n.states)}
}

func (q *queue) admit(n Node) {
	q.push(nodeLink{n.Bound, int32(n.Parent), int32(n.Item), int32(n.Depth), n.Decision}, n.States, n.Duals)
}
