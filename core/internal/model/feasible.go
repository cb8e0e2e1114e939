package model

import (
	"math"
	"slices"
)

// Feasible reports whether the given non-zero weights on the given items meet
// every limit.
func (m *Model) Feasible(items []int, weights []float64) bool {
	places := 0
	for j, held := range m.Hold {
		if !held {
			continue
		}
		places++
		if m.MinBuy[j] > 0 && !slices.Contains(items, j) {
			return false
		}
	}
	for i, j := range items {
		if w := weights[i]; !(w >= m.Lower[j] && w <= m.Upper[j] && math.Abs(w) >= m.MinBuy[j]) {
			return false
		}
		if !m.Hold[j] {
			places++
		}
	}
	if places > m.K {
		return false
	}
	for _, row := range m.Rows {
		sum, size := wideSum{}, 0.0
		for i, j := range items {
			sum.addProduct(row.Weights[j], weights[i])
			size += math.Abs(row.Weights[j] * weights[i])
		}
		value := sum.value()
		// A row of huge numbers cannot be met more closely than it can be summed.
		tolerance := max(row.Tolerance, 1e-15*min(size, 1e3*row.Demand()))
		if !(value >= row.Min-tolerance && value <= row.Max+tolerance) {
			return false
		}
	}
	return true
}

// Demand is the size of the row's largest finite side.
func (r *Row) Demand() float64 {
	demand := 0.0
	for _, side := range [...]float64{r.Min, r.Max} {
		if !math.IsInf(side, 0) {
			demand = max(demand, math.Abs(side))
		}
	}
	return demand
}

// ObjectiveScale is a size to compare with an objective of 0: the risk of meeting
// the rows with one calm item.
func (m *Model) ObjectiveScale() float64 {
	scale := 0.0
	for _, row := range m.Rows {
		need := max(row.Min, -row.Max, 0)
		calmest := math.Inf(1)
		for j, a := range row.Weights {
			if a != 0 {
				calmest = min(calmest, m.Unit[j]*(need/a)*(need/a))
			}
		}
		if !math.IsInf(calmest, 0) {
			scale = max(scale, calmest)
		}
	}
	return scale
}
