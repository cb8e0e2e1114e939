// Package bnb proves answers by branch-and-bound on items: each is either counted
// in k or set to 0.
//
// The search takes the waiting node with the lowest bound and dives from it for a
// while, depth first. The first keeps the global bound rising. The second lets a
// node start from its parent's factorisation.
package bnb

import (
	"math"
	"slices"

	"dashqp/core/internal/dnn"
	"dashqp/core/internal/incumbent"
	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/relax"
)

// tree is one search of one model under one split of Σ.
type tree struct {
	model   *model.Model
	relaxed *relax.Relaxation
	// lifted is nil unless nodes also get the doubly non-negative bound.
	lifted  *dnn.Relaxation
	pool    *incumbent.Pool
	meter   *pace.Meter
	log     *Log
	rounder *rounder

	queue  queue
	popped []relax.State
	// batches are the batches of nodes that other threads have.
	batches []*Batch
	// visited counts the nodes that this thread has been through.
	visited int64
	// stack holds the siblings that the current dive has passed; frames beyond
	// depth keep their memory.
	stack []*frame
	depth int
	// current is the node in hand. Its bound is +Inf between nodes.
	current nodeLink
	// closed is the lowest bound of any part of the search that is finished.
	closed float64

	root     root
	hasSplit bool
	// rootWork is what the root's relaxation took.
	rootWork int64
	// signBranch, if set, has the sides of the root's branch on the number of longs, and
	// signRoots then has their certificates.
	signBranch []SignLimit
	signRoots  []root
	// needsHeuristic is set if nothing else looks for answers.
	needsHeuristic bool
	isEmpty        func(items []int) bool
	tighten        Tightener
	// splitWeight sums what the nodes' bounds would gain from each item's d.
	splitWeight []float64

	enumerator enumerator
	// nodeWork is the recent cost of a node, and enumerationAllowance how many nodes' worth of
	// work an enumeration may take.
	nodeWork, enumerationAllowance float64
}

// frame is a sibling with what is needed to resume there.
type frame struct {
	waiting
	snapshot relax.Snapshot
	saved    bool
}

func newTree(m *model.Model, split []float64, shared *Solver) *tree {
	t := &tree{
		model: m, relaxed: relax.New(shared.meter), pool: shared.pool, meter: shared.meter, log: shared.log,
		rounder: newRounder(m, shared.pool, shared.meter), closed: math.Inf(1),
		isEmpty: shared.IsEmpty, tighten: shared.Tighten, signBranch: shared.signBranch, hasSplit: split != nil, needsHeuristic: !shared.HasHeuristic, splitWeight: make([]float64, m.Size()), enumerationAllowance: mostEnumerationAllowance,
	}
	t.enumerator = enumerator{model: m, pool: t.pool, meter: t.meter, selection: t.rounder.selection, tighten: t.tighten}
	t.current = nodeLink{bound: m.TrivialBound(), parent: -1, item: noItem}
	t.relaxed.Load(m, split)
	t.relaxed.OnBound = func(bound float64) { t.current.bound = max(t.current.bound, bound) }
	t.relaxed.SetLambda(t.firstLambda())
	for i, item := range t.pool.Items {
		if j, found := slices.BinarySearch(m.Origin, item); found {
			t.relaxed.QP.Start(j, t.pool.Weights[i])
		}
	}
	t.relaxed.Bound = math.Inf(-1)
	t.rememberRoot()
	t.queue.push(t.current, t.relaxed.State, t.relaxed.Duals)
	return t
}

// firstLambda errs high, since a low λ makes every item's weight non-zero and
// the factorisation as large as it can be.
func (t *tree) firstLambda() float64 {
	if !t.hasSplit && t.rounder.longOnly || !t.pool.Found() {
		return 0
	}
	m := t.model
	lambda := math.Abs(t.pool.Objective) / float64(m.K)
	// A poor first answer says little, so λ is also set against what μ's
	// deviation earns across the box.
	mean, variance := 0.0, 0.0
	for j, mu := range m.Mu {
		step := mu - mean
		mean += step / float64(j+1)
		variance += step * (mu - mean) / float64(m.Size())
	}
	if earned := math.Sqrt(variance) * slices.Max(m.Upper); earned > lambda && earned < mostFirstLambda*lambda {
		return earned
	}
	return lambda
}

// bound holds for every selection of the model that beats the pool's answer.
func (t *tree) bound() float64 {
	bound := min(t.closed, t.current.bound)
	if len(t.queue.nodes) > 0 {
		bound = min(bound, t.queue.nodes[0].bound)
	}
	for _, f := range t.stack[:t.depth] {
		bound = min(bound, f.bound)
	}
	for _, batch := range t.batches {
		bound = min(bound, batch.Nodes[0].Bound)
	}
	return bound
}

// run searches until it has done enough, and reports whether it finished.
func (t *tree) run(enough func() bool) bool {
	for t.hasWork() && !t.pool.Unbounded {
		if t.visited > 0 && enough() {
			return false
		}
		node := t.queue.pop()
		t.current = node.nodeLink
		if !t.discard() {
			// The queue may reuse its memory at any pause, when a batch returns.
			t.popped = append(t.popped[:0], node.states...)
			t.relaxed.Assign(t.popped, node.duals)
			t.dive()
		}
	}
	t.log.Open = 0
	return true
}

// discard closes the current node unvisited if its inherited bound is enough.
func (t *tree) discard() bool {
	if t.current.bound < t.pool.Cutoff() {
		return false
	}
	t.finish(Pruned)
	return true
}

func (t *tree) finish(fate Fate) {
	t.record(fate)
	t.log.Open = len(t.queue.nodes) + t.depth
	t.close(t.current.bound)
	t.current.bound = math.Inf(1)
	t.meter.Spend(20 * pace.Scalar)
}

func (t *tree) record(fate Fate) {
	t.log.record(t.current, t.model.Origin, fate)
	if side := t.current.signChild(); side >= 0 && t.log.Trace && len(t.log.Visits) > 0 && t.log.Nodes <= tracedNodes {
		t.log.Visits[len(t.log.Visits)-1].Limit = &t.signBranch[side]
	}
	t.visited++
}

func (t *tree) close(bound float64) {
	if bound < t.closed {
		t.closed = bound
	}
}

// dive searches depth first from the current node. After its quota of nodes it
// hands what is left to the queue.
func (t *tree) dive() {
	quota := t.visited + min(shortestDive+t.visited/diveGrowth, longestDive)
	if t.lifted != nil {
		// Such a node costs far more than the factorisation that a dive saves.
		quota = t.visited + 1
	}
	for !t.pool.Unbounded {
		item, fate := t.visit()
		switch {
		case fate == Branched && item == firstSignChild:
			t.branchOnSigns()
		case fate == Branched:
			t.branch(item)
		default:
			t.finish(fate)
			if !t.backtrack() {
				return
			}
		}
		if t.visited >= quota && t.pool.Found() && t.queue.hasRoom(t.model.Size(), t.depth+1) {
			t.queue.push(t.current, t.relaxed.State, t.relaxed.Duals)
			for _, f := range t.stack[:t.depth] {
				t.queue.push(f.nodeLink, f.states, f.duals)
			}
			t.depth, t.current.bound = 0, math.Inf(1)
			return
		}
	}
}

// branch stacks one child and moves to the other.
func (t *tree) branch(item int) {
	r := t.relaxed
	first := t.childOf(item, relax.In)
	second := first
	switch {
	case r.State[item] == relax.Free:
		in, out := r.BoundIf(item)
		first.bound, first.decision = max(first.bound, in), t.signedState(item, in)
		second.bound, second.decision = max(second.bound, out), relax.Out
	case r.QP.X[item] < 0:
		first.decision, second.decision = relax.Short, relax.Long
	default:
		first.decision, second.decision = relax.Long, relax.Short
	}
	t.stackSibling(first, second, r.Duals)
	r.Set(item, first.decision)
}

func (t *tree) childOf(item int, decision relax.State) nodeLink {
	return nodeLink{t.current.bound, int32(min(t.log.Nodes, math.MaxInt32)), int32(item), t.current.depth + 1, decision}
}

// stackSibling records the branch, keeps second with its duals for later, and makes first current.
func (t *tree) stackSibling(first, second nodeLink, duals relax.Duals) {
	r := t.relaxed
	t.record(Branched)
	if t.depth == len(t.stack) {
		t.stack = append(t.stack, &frame{})
	}
	f := t.stack[t.depth]
	f.nodeLink, f.states, f.duals = second, append(f.states[:0], r.State...), duals
	t.depth++
	t.current = first
	t.log.Open = len(t.queue.nodes) + t.depth
	n := len(r.QP.Free())
	f.saved = t.depth*(2*n*n+10*t.model.Size()) < snapshotEntries
	if f.saved {
		r.Save(&f.snapshot)
	}
}

// backtrack moves to the deepest sibling that is still worth a visit.
func (t *tree) backtrack() bool {
	for t.depth > 0 {
		t.depth--
		f := t.stack[t.depth]
		t.current = f.nodeLink
		if t.discard() {
			continue
		}
		if f.saved {
			t.relaxed.Restore(&f.snapshot)
			t.relaxed.SetDuals(f.duals)
		} else {
			t.relaxed.Assign(f.states, f.duals)
		}
		if f.item >= 0 {
			t.relaxed.Set(int(f.item), f.decision)
		}
		return true
	}
	return false
}
