package bnb

import (
	"math"
	"testing"

	"dashqp/core/internal/model"
	"dashqp/core/internal/relax"
)

func TestLentNodesCountInTheBoundUntilRepaid(t *testing.T) {
	for name, c := range map[string]struct {
		closeIfSolved func(*Solver, *Batch)
		want          float64
	}{
		"in transit": {func(*Solver, *Batch) {}, 1},
		"requeued":   {func(s *Solver, l *Batch) { s.Requeue(l.ID) }, 1},
		"returned":   {func(s *Solver, l *Batch) { s.Collect(&BatchResult{ID: l.ID, Closed: 9}) }, 3},
		"unresolved": {func(s *Solver, l *Batch) { s.Collect(&BatchResult{ID: l.ID, Closed: 1.5}) }, 1.5},
		"partly returned": {func(s *Solver, l *Batch) {
			s.Collect(&BatchResult{ID: l.ID, Closed: 9, Nodes: l.Nodes[1:]})
		}, 2},
		"returned too late": {func(s *Solver, l *Batch) {
			s.Requeue(l.ID)
			s.Collect(&BatchResult{ID: l.ID, Closed: 9})
		}, 1},
	} {
		s := New(&model.Model{Mu: []float64{0}}, nil, &Log{})
		s.tree = &tree{model: s.model, log: s.log, visited: 1, closed: math.Inf(1), current: nodeLink{bound: math.Inf(1)}}
		for _, bound := range []float64{4, 2, 1, 3} {
			s.tree.queue.push(nodeLink{bound: bound, item: -1}, []relax.State{relax.Free}, relax.Duals{})
		}
		c.closeIfSolved(s, s.Dispatch(5, 1))
		if got := s.Bound(); got != c.want {
			t.Errorf("%s: the bound is %v, want %v", name, got, c.want)
		}
	}
}
