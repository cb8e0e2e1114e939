package bnb

import (
	"math"

	"dashqp/core/internal/incumbent"
	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
)

// Borrower searches the nodes that another thread's [Solver] lends.
type Borrower struct{ tree *tree }

// NewBorrower builds the planned tree on the problem as given.
func NewBorrower(whole *model.Model, plan Plan, pool *incumbent.Pool, meter *pace.Meter) *Borrower {
	t := newTree(whole.Subset(plan.Items, meter), plan.Split, &Solver{HasHeuristic: true, pool: pool, log: &Log{}, meter: meter})
	// The root is the lender's.
	t.queue.pop()
	t.current.bound = math.Inf(1)
	return &Borrower{t}
}

// Search works on a loan. It returns nil if the problem turns out to be unbounded,
// which the lender has to see for itself.
func (b *Borrower) Search(loan *Loan) *Repayment {
	t := b.tree
	start := t.meter.Spent()
	*t.log, t.closed = Log{Trace: loan.Trace}, math.Inf(1)
	for _, node := range loan.Nodes {
		node.Parent = borrowedParent(node.Parent)
		t.queue.admit(node)
	}
	t.run(func() bool { return t.meter.Spent()-start >= loan.Work })
	if t.pool.Unbounded {
		return nil
	}
	r := &Repayment{ID: loan.ID, Closed: t.closed, Work: t.meter.Spent() - start, Log: *t.log}
	for len(t.queue.nodes) > 0 {
		r.Nodes = append(r.Nodes, t.queue.export())
	}
	return r
}
