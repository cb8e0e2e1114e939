package bnb

import (
	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
)

// TunedSplit is tunedSplit, for a search with a tree of its own.
func TunedSplit(m *model.Model, weights []float64, meter *pace.Meter) []float64 {
	return tunedSplit(m, weights, meter)
}

// TuningWork estimates the cost of [TunedSplit] on p items.
func TuningWork(p int) int64 { return tuningWork(p) }
