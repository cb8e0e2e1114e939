package bnb

import (
	"math"
	"slices"

	"dashqp/core/internal/best"
	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
)

// Search is the proof of one model. Its methods may be called while Run is paused.
type Search struct {
	model *model.Model
	pool  *best.Pool
	log   *Log
	meter *pace.Meter
	tree  *tree
}

// New prepares a search of m that offers its answers to pool and reports to log.
func New(m *model.Model, pool *best.Pool, log *Log) *Search {
	return &Search{model: m, pool: pool, log: log}
}

// Run searches until no node is left.
func (s *Search) Run(meter *pace.Meter) {
	s.meter = meter
	var split []float64
	if s.model.Loadings != nil && slices.Max(s.model.Specific) > 0 {
		split = s.model.Specific
	}
	s.tree = newTree(s.model, split, math.Inf(-1), s)
	s.tree.run(math.MaxInt64)
}

// Bound is a lower bound for the model: +Inf if it is infeasible.
func (s *Search) Bound() float64 {
	if s.tree == nil {
		return math.Inf(-1)
	}
	return s.tree.bound()
}

// RuledOut counts the items proven useless without any branching.
func (s *Search) RuledOut() int {
	if s.tree == nil {
		return 0
	}
	return s.tree.ruledOut
}
