package bnb

import "dashqp/core/internal/relax"

// Fate is how a visit to a node ended.
type Fate int

const (
	// Branched nodes were split in two.
	Branched Fate = iota
	// Pruned nodes have a bound no better than the best answer.
	Pruned
	// Infeasible nodes cannot meet the limits.
	Infeasible
	// Solved nodes had a relaxation that was itself an answer.
	Solved
	// Enumerated nodes had every remaining choice tried.
	Enumerated
	// Unresolved nodes were left open by rounding. Their bound still counts.
	Unresolved
	fateCount
)

func (f Fate) String() string {
	return [...]string{"branched", "pruned", "infeasible", "solved", "enumerated", "unresolved"}[f]
}

// tracedNodes is how many nodes of a tree are recorded one by one.
const tracedNodes = 2000

// Visit records one node.
type Visit struct {
	ID, Parent int
	// Item is the parent's branching item in the problem as given, or −1.
	Item  int
	In    bool
	Fate  Fate
	Bound float64
}

// Log describes the latest tree of a solve.
type Log struct {
	// Trace turns on Visits, which the reader empties.
	Trace  bool
	Visits []Visit
	// Total counts the nodes of all trees, and Serial the trees.
	Total  int64
	Serial int

	Nodes  int64
	Open   int
	Fates  [fateCount]int64
	Depths []int64
}

func (l *Log) begin() {
	*l = Log{Trace: l.Trace, Total: l.Total, Serial: l.Serial + 1}
}

func (l *Log) record(at place, origin []int, fate Fate) {
	if l.Trace && l.Nodes < tracedNodes {
		visit := Visit{int(l.Nodes), int(at.parent), -1, at.decision != relax.Out, fate, at.bound}
		if at.item >= 0 {
			visit.Item = origin[at.item]
		}
		l.Visits = append(l.Visits, visit)
	}
	for len(l.Depths) <= int(at.depth) {
		l.Depths = append(l.Depths, 0)
	}
	l.Depths[at.depth]++
	l.Fates[fate]++
	l.Nodes++
	l.Total++
}
