package relax

import (
	"math"

	"dashqp/core/internal/linalg"
	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
)

// CurvatureBound is a bound that ignores k and holds where the objective's terms
// all but cancel, so that certify's allowance is too large. It is −Inf unless Σ is
// definite on the items that are not Out, along the equality rows.
//
// Let L be the Lagrangian at the QP's multipliers plus the equality rows' penalties,
// g its gradient at x̂ and 2H its Hessian. For feasible x = x̂ + δ,
//
//	f(x) ≥ L(x̂) + g·δ + δ'Hδ ≥ L(x̂) − g'H⁻¹g/4,
//
// where gⱼ may be dropped if a bound makes gⱼδⱼ ≥ 0. L(x̂) and g are summed in twice
// the precision. H loses the share (n + 1)·γ of its diagonal, which covers its own
// rounding and that of its Cholesky factor, and the last term is doubled.
func (r *Relaxation) CurvatureBound() float64 {
	m, s := r.Model, r.QP
	var items []int
	var weights []float64
	for j, state := range r.State {
		if state != Out {
			items, weights = append(items, j), append(weights, s.X[j])
		}
	}
	n := len(items)
	if n == 0 || n > mostCurvatureItems || m.Observations != nil || m.TradeCost != nil {
		return math.Inf(-1)
	}
	value := m.PreciseObjective(items, weights)
	terms := math.Abs(value)
	hessian := linalg.NewMatrix(n, n)
	for i, j := range items {
		m.Column(hessian.Row(i), j, items)
	}
	pulls, rowWeights := make([]float64, len(m.Rows)), make([]float64, n)
	for i := range m.Rows {
		row, nu := &m.Rows[i], s.Multiplier[i]
		side, penalty := row.Min, 0.0
		switch {
		case row.IsEquality():
			penalty = row.Penalty
		case nu > 0:
			side = row.Max
		case nu == 0:
			continue
		}
		excess := row.Excess(items, weights, side)
		term := excess * (nu + penalty*excess)
		value, terms, pulls[i] = value+term, terms+math.Abs(term), nu+2*penalty*excess
		for c, j := range items {
			rowWeights[c] = row.Weights[j]
		}
		for c, a := range rowWeights {
			linalg.Axpy(penalty*a, rowWeights, hessian.Row(c))
		}
	}
	gradient := m.PreciseGradient(items, weights, pulls)
	share := float64(n+1) * m.RiskRounding(n+len(m.Rows))
	for i, j := range items {
		hessian.Row(i)[i] *= 1 - share
		if cost := s.Cost(j); gradient[i] > 0 && weights[i] == cost.Lower || gradient[i] < 0 && weights[i] == cost.Upper {
			gradient[i] = 0
		}
	}
	r.meter.Spend(n * (n + len(m.Rows)) * 4 * pace.Scalar)
	if !linalg.Cholesky(hessian, r.meter.Spend) {
		return math.Inf(-1)
	}
	linalg.SolveUpperTrans(hessian, gradient)
	bound := value - linalg.Dot(gradient, gradient)/2 - model.SumRounding(len(m.Rows))*terms
	if math.IsNaN(bound) {
		return math.Inf(-1)
	}
	return bound
}
