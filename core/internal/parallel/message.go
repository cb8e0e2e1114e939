// Package parallel shares a solve among threads that have no memory in common.
//
// The leader runs the solve as it would alone. Helpers look for answers with seeds
// of their own, and search nodes that the leader sends them. Only the leader
// states a bound, and it checks every answer, so a helper may be slow or vanish.
package parallel

import (
	"dashqp/core/internal/bnb"
	"dashqp/core/internal/relax"
)

// message is any mix of the things that threads tell each other.
type message struct {
	settings *Setup
	answer   *answer
	// share is the part of its work that a helper with nodes gives to answers.
	share  *float64
	plan   *bnb.Plan
	batch  *bnb.Batch
	result *bnb.BatchResult
	stop   bool
}

// Setup is what a helper must know beyond the problem.
type Setup struct {
	// RunsHeuristic says that the method searches for answers outside its tree.
	RunsHeuristic bool
	Seed          uint64
	// Repair is the model's, which took a factorisation to find.
	Repair float64
}

type answer struct {
	items   []int
	weights []float64
}

func (m *message) encode() []byte {
	c := &coder{writing: true}
	m.code(c)
	return c.bytes
}

func decode(bytes []byte) (m message) {
	m.code(&coder{bytes: bytes})
	return m
}

func (m *message) code(c *coder) {
	optional(c, &m.settings, func(c *coder, b *Setup) {
		flag(c, &b.RunsHeuristic)
		whole(c, &b.Seed)
		number(c, &b.Repair)
	})
	optional(c, &m.answer, func(c *coder, a *answer) {
		list(c, &a.items, whole)
		list(c, &a.weights, number)
	})
	optional(c, &m.share, number)
	optional(c, &m.plan, func(c *coder, p *bnb.Plan) {
		list(c, &p.Items, whole)
		list(c, &p.Split, number)
		whole(c, &p.K)
		flag(c, &p.Lifted)
	})
	optional(c, &m.batch, func(c *coder, l *bnb.Batch) {
		whole(c, &l.ID)
		list(c, &l.Nodes, codeNode)
		whole(c, &l.Work)
		flag(c, &l.Trace)
	})
	optional(c, &m.result, func(c *coder, r *bnb.BatchResult) {
		whole(c, &r.ID)
		list(c, &r.Nodes, codeNode)
		number(c, &r.Closed)
		whole(c, &r.Work)
		codeLog(c, &r.Log)
	})
	flag(c, &m.stop)
}

func codeNode(c *coder, n *bnb.Node) {
	number(c, &n.Bound)
	number(c, &n.Duals.Lambda)
	optional(c, &n.Duals.Side, func(c *coder, side *relax.SideDuals) {
		list(c, &side.Prices, number)
		for i := range side.Signs {
			number(c, &side.Signs[i].Low)
			number(c, &side.Signs[i].High)
		}
	})
	whole(c, &n.Parent)
	whole(c, &n.Item)
	whole(c, &n.Depth)
	whole(c, &n.Decision)
	small(c, &n.States)
}

func codeLog(c *coder, l *bnb.Log) {
	whole(c, &l.Nodes)
	for fate := range l.Fates {
		whole(c, &l.Fates[fate])
	}
	list(c, &l.Depths, whole)
	list(c, &l.Visits, func(c *coder, v *bnb.Visit) {
		whole(c, &v.ID)
		whole(c, &v.Parent)
		whole(c, &v.Item)
		flag(c, &v.In)
		whole(c, &v.Fate)
		number(c, &v.Bound)
	})
}
