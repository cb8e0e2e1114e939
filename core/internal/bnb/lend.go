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
}

// Node is a waiting node on its way to or from another thread.
type Node struct {
	Bound, Price        float64
	Parent, Item, Depth int
	Decision            relax.State
	States              []relax.State
}

// Loan is a batch of nodes for another thread to search. The lender keeps them
// in its bound until they are repaid, so no message that is late or lost can make
// that bound untrue.
type Loan struct {
	ID    int
	Nodes []Node
	// Work is about how much to do before handing back what is left.
	Work  int64
	Trace bool
}

// Repayment is what became of a loan: the nodes that are still open, and the
// lowest bound of everything else.
type Repayment struct {
	ID     int
	Nodes  []Node
	Closed float64
	Work   int64
	// Log counts the visits from 0. See [borrowedParent].
	Log Log
}

// borrowedParent tells the lender's numbers of nodes from the borrower's, by
// sign. It is its own inverse.
func borrowedParent(id int) int { return -2 - id }

// Plan describes the current tree.
func (s *Solver) Plan() Plan {
	plan := Plan{Items: s.tree.model.Origin}
	if s.tree.hasSplit {
		plan.Split = s.tree.relaxed.Split()
	}
	return plan
}

// Lend takes up to count nodes from the queue, if it can spare any.
func (s *Solver) Lend(count int, work int64) *Loan {
	t := s.tree
	if t == nil || t.visited == 0 || len(t.queue.nodes) < 2 {
		return nil
	}
	if !t.queue.hasRoom(t.model.Size(), len(t.queue.nodes)/8) {
		// There is no room to take nodes back, so the borrower must finish them.
		count, work = 1, math.MaxInt64/2
	}
	s.log.loans++
	loan := &Loan{ID: s.log.loans, Work: work, Trace: t.log.isTracing()}
	for range min(count, len(t.queue.nodes)/2) {
		loan.Nodes = append(loan.Nodes, t.queue.export())
	}
	t.loans = append(t.loans, loan)
	return loan
}

// Repay takes in what became of a loan, unless that is void by now.
func (s *Solver) Repay(r *Repayment) {
	t := s.tree
	if t.takeLoan(r.ID) == nil {
		return
	}
	first := int(t.log.Nodes)
	renumber := func(parent int) int {
		if parent < 0 {
			return borrowedParent(parent)
		}
		return min(first+parent, math.MaxInt32)
	}
	for _, node := range r.Nodes {
		node.Parent = renumber(node.Parent)
		t.queue.admit(node)
	}
	t.log.merge(&r.Log, renumber)
	t.close(r.Closed)
	s.helped += r.Work
}

// Recall puts a loan's nodes back in the queue, and makes the loan void.
func (s *Solver) Recall(id int) { s.tree.recall(id) }

func (t *tree) recall(id int) {
	if loan := t.takeLoan(id); loan != nil {
		for _, node := range loan.Nodes {
			t.queue.admit(node)
		}
	}
}

func (t *tree) takeLoan(id int) *Loan {
	i := slices.IndexFunc(t.loans, func(l *Loan) bool { return l.ID == id })
	if i < 0 {
		return nil
	}
	loan := t.loans[i]
	t.loans = slices.Delete(t.loans, i, i+1)
	return loan
}

// hasWork reports whether a node is waiting. A tree that has run dry recalls its
// newest loan, so that it never waits for another thread.
func (t *tree) hasWork() bool {
	if len(t.queue.nodes) == 0 && len(t.loans) > 0 {
		t.recall(t.loans[len(t.loans)-1].ID)
	}
	return len(t.queue.nodes) > 0
}

// export pops the first node, with memory of its own.
func (q *queue) export() Node {
	n := q.pop()
	return Node{n.bound, n.price, int(n.parent), int(n.item), int(n.depth), n.decision, slices.Clone(n.states)}
}

func (q *queue) admit(n Node) {
	q.push(place{n.Bound, int32(n.Parent), int32(n.Item), int32(n.Depth), n.Decision}, n.States, n.Price)
}
