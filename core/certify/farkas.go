package certify

import (
	"math"
	"slices"

	"dashqp/core/internal/qp"
	"dashqp/core/internal/relax"
)

// findFarkas looks for multipliers that prove the node infeasible, and leaves them as the dual in hand.
// It tries the relaxation's, and then those of a QP with the objective set aside.
func (t *tree) findFarkas() bool {
	prices := t.relaxed.CountPrices()
	if t.isFarkasNear(t.relaxed.QP, prices) || prices != nil && (t.isFarkas(nil, prices) || t.isFarkasNear(t.relaxed.QP, nil)) {
		return true
	}
	plain := relax.New(t.meter)
	plain.Load(t.model.LimitsAlone(), nil)
	plain.Assign(t.relaxed.State, relax.Duals{})
	plain.QP.Tolerance = qp.Tight
	return plain.QP.Solve() != qp.Optimal && t.isFarkasNear(plain.QP, nil)
}

// isFarkasNear tries a QP's multipliers, and their last change.
func (t *tree) isFarkasNear(solver *qp.Solver, prices []float64) bool {
	return t.isFarkas(solver.Multiplier, prices) || t.isFarkas(solver.MultiplierStep(), nil)
}

// isFarkas tries a direction with few digits and with all. Where a box is open the rows must cancel
// exactly, so it also tries whole numbers, which do if the multipliers are in simple ratios.
func (t *tree) isFarkas(onRows, onCounts []float64) bool {
	all := slices.Concat(onRows, onCounts)
	largest := 0.0
	for _, v := range all {
		largest = max(largest, math.Abs(v))
	}
	if !(largest > 0) || math.IsInf(largest, 1) {
		return false
	}
	for i := range all {
		all[i] /= largest
	}
	major, whole := make([]float64, len(all)), make([]float64, len(all))
	for i, v := range all {
		if math.Abs(v) >= minorMultiplier {
			major[i], whole[i] = v, math.Round(v*commonDenominator)
		}
	}
	holds := func(direction []float64, digits int) bool {
		t.deriveFarkas(direction[:len(onRows)], direction[len(onRows):], digits)
		return t.sum(&t.dual).bound() > 0
	}
	return holds(major, fewestDigits) || holds(whole, allDigits) || holds(major, allDigits) || holds(all, allDigits)
}

func (t *tree) deriveFarkas(onRows, onCounts []float64, digits int) {
	d := &t.dual
	d.isFarkas, d.items, d.weights, t.isDualWritten = true, d.items[:0], d.weights[:0], false
	t.setMultipliers(d, onRows, onCounts, digits)
	t.derive(d)
}
