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

// Visit records one node.
type Visit struct {
	ID, Parent int
	// Item is the parent's branching item in the problem as given, or −1.
	Item  int
	In    bool
	Fate  Fate
	Bound float64
	// Limit is set, and Item is −1, on the sides of a branch on the number of longs.
	Limit *SignLimit
}

// Log describes the latest tree of a solve.
type Log struct {
	// Trace turns on Visits, which the reader empties.
	Trace  bool
	Visits []Visit
	// Total counts the nodes of all trees, and Serial the trees.
	Total  int64
	Serial int
	// batches counts those of all trees, and so numbers them.
	batches int

	Nodes  int64
	Open   int
	Fates  [fateCount]int64
	Depths []int64
}

func (l *Log) begin() {
	*l = Log{Trace: l.Trace, Total: l.Total, Serial: l.Serial + 1, batches: l.batches}
}

func (l *Log) record(at nodeLink, origin []int, fate Fate) {
	if l.isTracing() {
		visit := Visit{int(l.Nodes), int(at.parent), -1, at.decision != relax.Out, fate, at.bound, nil}
		if at.item >= 0 {
			visit.Item = origin[at.item]
		}
		l.Visits = append(l.Visits, visit)
	}
	l.countAt(int(at.depth), 1)
	l.Fates[fate]++
	l.Nodes++
	l.Total++
}

func (l *Log) isTracing() bool { return l.Trace && l.Nodes < tracedNodes }

func (l *Log) countAt(depth int, nodes int64) {
	for len(l.Depths) <= depth {
		l.Depths = append(l.Depths, 0)
	}
	l.Depths[depth] += nodes
}

// merge appends another thread's visits, whose parents need new numbers.
func (l *Log) merge(other *Log, renumber func(parent int) int) {
	for _, visit := range other.Visits {
		visit.ID, visit.Parent = renumber(visit.ID), renumber(visit.Parent)
		if visit.ID < tracedNodes {
			l.Visits = append(l.Visits, visit)
		}
	}
	for depth, nodes := range other.Depths {
		l.countAt(depth, nodes)
	}
	for fate, nodes := range other.Fates {
		l.Fates[fate] += nodes
	}
	l.Nodes, l.Total = l.Nodes+other.Nodes, l.Total+other.Nodes
}
