package model

import (
	"math"
	"slices"

	"dashqp/core/internal/linalg"
)

// Reward is μ'x less the cost of trading and the offset: the objective is the risk less this.
func (m *Model) Reward(items []int, weights []float64) float64 {
	reward := wideSum{high: -m.Offset - m.extraTradeCost(items, weights)}
	for i, j := range items {
		reward.addProduct(m.Mu[j], weights[i])
	}
	return reward.value()
}

// PreciseRisk is [Model.Risk] without its cancellation.
func (m *Model) PreciseRisk(items []int, weights []float64) float64 {
	var risk wideSum
	for i, perWeight := range m.preciseProduct(items, weights) {
		risk.addScaled(weights[i], perWeight)
	}
	return risk.value()
}

// WithReturnWeight is m with the objective risk − weight·(reward − riskFree). It shares Σ with m.
func (m *Model) WithReturnWeight(weight, riskFree float64) *Model {
	weighed := *m
	weighed.Mu, weighed.TradeCost, weighed.Offset = slices.Clone(m.Mu), slices.Clone(m.TradeCost), weight*(m.Offset+riskFree)
	linalg.Scale(weight, weighed.Mu)
	linalg.Scale(weight, weighed.TradeCost)
	return &weighed
}

// WithoutRisk is m with the objective −(reward − riskFree).
func (m *Model) WithoutRisk(riskFree float64) *Model {
	linear, p := m.WithReturnWeight(1, riskFree), m.Size()
	linear.Dense, linear.Loadings, linear.Specific = nil, linalg.NewMatrix(p, 1), make([]float64, p)
	linear.Variance, linear.Repair, linear.gram, linear.Rows = make([]float64, p), 0, nil, slices.Clone(m.Rows)
	linear.chooseUnits()
	for r := range linear.Rows {
		linear.scaleRow(&linear.Rows[r])
	}
	return linear
}

// IsConic reports whether every limit but the rows holds for any positive multiple
// of a point that meets them, given that the weights sum to budget.
func (m *Model) IsConic(budget float64) bool {
	isLongOnly := slices.Min(m.Lower) == 0
	for j := range m.Size() {
		lower, upper := m.Lower[j], m.Upper[j]
		if lower != 0 && !math.IsInf(lower, 0) || upper != 0 && !math.IsInf(upper, 0) && (!isLongOnly || upper < budget) {
			return false
		}
	}
	return !m.HasMinimumBuy() && !m.HasKinks()
}

// Homogenised is the model of the least risk among the positive multiples of m's
// points whose reward beats riskFree by excess, scaled alike. m must be conic, and
// its first row the budget.
func (m *Model) Homogenised(riskFree, excess float64) *Model {
	cone, p, budget := *m, m.Size(), m.Rows[0].Min
	cone.Mu, cone.Upper, cone.Rows = make([]float64, p), slices.Clone(m.Upper), nil
	for j, upper := range cone.Upper {
		if upper > 0 {
			cone.Upper[j] = math.Inf(1)
		}
	}
	// On a multiple, weights·x − side becomes (weights − side/budget)·x.
	add := func(weights []float64, side, least, most float64) {
		row := Row{Weights: make([]float64, p), Min: least, Max: most}
		for j, a := range weights {
			row.Weights[j] = a - side/budget
		}
		cone.scaleRow(&row)
		cone.Rows = append(cone.Rows, row)
	}
	add(m.Mu, riskFree, excess, excess)
	if slices.Min(m.Lower) < 0 {
		add(m.Rows[0].Weights, 0, 0, math.Inf(1))
	}
	for _, row := range m.Rows[1:] {
		if row.IsEquality() {
			add(row.Weights, row.Min, 0, 0)
			continue
		}
		if !math.IsInf(row.Min, 0) {
			add(row.Weights, row.Min, 0, math.Inf(1))
		}
		if !math.IsInf(row.Max, 0) {
			add(row.Weights, row.Max, math.Inf(-1), 0)
		}
	}
	return &cone
}
