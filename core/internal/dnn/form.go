package dnn

import (
	"math"
	"slices"

	"dashqp/core/internal/linalg"
	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
)

// form is a model as the least y'Cy over y ≥ 0 with a'y = 1.
type form struct {
	cost  linalg.Matrix
	a     []float64
	items []item
	sides []side
	// rounding is the most by which y'Cy can exceed the objective.
	rounding float64
	// typicalRisk is the mean risk of holding one item against the average item.
	typicalRisk float64
}

// Applies reports whether m is long only, with a row that fixes a positive sum of all its weights.
func Applies(m *model.Model) bool { return slices.Min(m.Lower) >= 0 && budgetOf(m) != nil }

func budgetOf(m *model.Model) *model.Row {
	for i := range m.Rows {
		if row := &m.Rows[i]; row.IsEquality() && row.Min > 0 && slices.Min(row.Weights) > 0 {
			return row
		}
	}
	return nil
}

// newForm first takes each item's share s of the budget as its variable. Since the shares sum
// to 1, a linear term l's is the form s'(l1' + 1l')s/2. It then scales each share by its
// item's deviation from the average item, which ADMM needs to converge.
//
// Rounding. Each entry is wrong by at most γ of its terms, and the shares are not negative,
// so the form is wrong by at most γ of the largest terms of any entry. Those are within twice
// the largest of the diagonal's, and as much again is charged for the certificate's use of them.
func newForm(m *model.Model, meter *pace.Meter) *form {
	n, budget := m.Size(), budgetOf(m)
	f := &form{a: make([]float64, n)}
	f.cost.Reset(n, n)
	all, whole, half := make([]int, n), make([]float64, n), make([]float64, n)
	for j := range n {
		all[j], whole[j] = j, budget.Min/budget.Weights[j]
		// A trade costs at least its tangent at 0.
		trade := m.TradeCostOf(j)
		if m.CurrentOf(j) > 0 {
			trade = -trade
		}
		half[j] = (whole[j]*(trade-m.Mu[j]) + m.Offset) / 2
		terms := whole[j]*(whole[j]*m.Unit[j]+math.Abs(trade)+math.Abs(m.Mu[j])) + math.Abs(m.Offset)
		f.rounding = max(f.rounding, 4*m.RiskRounding(formOperations)*terms)
	}
	means, mean := make([]float64, n), 0.0
	for i := range n {
		row := f.cost.Row(i)
		meter.Spend(m.Column(row, i, all) + n*pace.Scalar)
		for j, v := range row {
			row[j] = v*(whole[i]*whole[j]) + (half[i] + half[j])
			means[i] += row[j] / float64(n)
		}
		mean += means[i] / float64(n)
	}
	for j := range n {
		f.a[j] = f.cost.At(j, j) - 2*means[j] + mean
		f.typicalRisk += f.a[j] / float64(n)
	}
	for j, risk := range f.a {
		f.a[j] = math.Sqrt(f.typicalRisk / max(risk, leastRisk*f.typicalRisk))
	}
	for i, a := range f.a {
		row := f.cost.Row(i)
		for j, b := range f.a {
			row[j] *= a * b
		}
		meter.Spend(n * pace.Scalar / 2)
	}
	f.addItems(m, whole)
	f.addSides(m, budget, whole)
	meter.Spend(n * (4 + 4*len(m.Rows)) * pace.Scalar)
	return f
}
