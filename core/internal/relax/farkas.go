package relax

import (
	"math"

	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/qp"
)

// provesInfeasible reports whether the QP's multipliers, or their last change,
// are a Farkas certificate. The change is free of what the multipliers have
// gathered along dependent rows. It spoils ReducedCost.
func (r *Relaxation) provesInfeasible() bool {
	for _, direction := range [...][]float64{r.QP.Multiplier, r.QP.MultiplierStep()} {
		if r.isFarkas(direction, 0) || r.isFarkas(direction, minorMultiplier) {
			return true
		}
	}
	return false
}

// isFarkas reports whether ν·(rows·x − side) > 0 for every x that the decisions
// allow, where ν is direction without its entries below share of the largest.
//
// With g = A'ν, that is g·x − ν·side, whose minimum is found item by item. Let
// sⱼ = Σᵢ|νᵢaᵢⱼ|, and let T be the size of the terms at the minimum, plus that
// of ν's rows at the QP's point and at the minimum buys.
//
//   - gⱼ is wrong by at most γ·sⱼ, and ν·side by γ·Σᵢ|νᵢ·sideᵢ|. The first is charged
//     across a finite box, and farkasMargin·T covers the second.
//   - Towards an open side, the minimum is −∞ unless gⱼ cancels exactly, which in
//     floating point it does not. There gⱼ is taken as 0, which changes the sum by
//     at most (|gⱼ|/sⱼ + γ)·sⱼ|xⱼ|. That is charged up to Σ sⱼ|xⱼ| = farkasHorizon·T.
//     Further out, a row cannot be summed to within its tolerance.
func (r *Relaxation) isFarkas(direction []float64, share float64) bool {
	m := r.Model
	rows, _ := r.QP.Rows()
	scratch := r.scratch(rows.Cols + rows.Rows)
	pull, multipliers := scratch[:rows.Cols], scratch[rows.Cols:]
	strength := func(i int) float64 { return math.Abs(direction[i]) / math.Sqrt(m.Rows[i].Penalty) }
	largest := 0.0
	for i := range multipliers {
		largest = max(largest, strength(i))
	}
	for i, nu := range direction {
		row := &m.Rows[i]
		towardsOpenSide := nu > 0 && math.IsInf(row.Max, 0) || nu < 0 && math.IsInf(row.Min, 0)
		if strength(i) < share*largest || towardsOpenSide {
			nu = 0
		}
		multipliers[i] = nu
	}
	gamma := model.SumRounding(rows.Rows)
	uncancelled, boxTerms, rowTerms := 0.0, 0.0, 0.0
	for i, nu := range multipliers {
		rowTerms += math.Abs(nu) * r.QP.RowSize(i)
	}
	for j := range pull {
		sum, size := 0.0, 0.0
		for i, nu := range multipliers {
			term := nu * rows.At(i, j)
			sum, size = sum+term, size+math.Abs(term)
		}
		pull[j] = sum
		if size == 0 {
			continue
		}
		// The minimum is at the end that gⱼ falls towards, or at either if its sign is in doubt.
		cost, reach := r.QP.Cost(j), 0.0
		if sum >= -gamma*size {
			reach = math.Abs(cost.Lower)
		}
		if sum <= gamma*size {
			reach = max(reach, math.Abs(cost.Upper))
		}
		if math.IsInf(reach, 1) {
			uncancelled, pull[j] = max(uncancelled, math.Abs(sum)/size+gamma), 0
		} else {
			boxTerms += size * reach
		}
		if j < m.Size() && r.State[j] == In {
			rowTerms += size * m.MinBuy[j]
		}
	}
	r.meter.Spend(rows.Rows * rows.Cols * pace.Scalar / 4)
	sum, size := r.sumReducedCosts(pull, multipliers, false)
	return sum > (farkasMargin+farkasHorizon*uncancelled)*(size+rowTerms)+gamma*boxTerms
}

// isInfeasibleAlone looks for a Farkas certificate of the decisions with the
// objective set aside, as the first phase of a simplex method does. It is for a QP
// that missed its rows, yet whose multipliers prove nothing.
func (r *Relaxation) isInfeasibleAlone() bool {
	if r.limitsAlone == nil {
		r.limitsAlone = r.Model.LimitsAlone()
	}
	plain := New(r.meter)
	plain.Load(r.limitsAlone, nil)
	plain.Assign(r.State, Duals{})
	plain.QP.Tolerance = qp.Tight
	return plain.QP.Solve() != qp.Optimal && (plain.provesInfeasible() || plain.missesOneRow())
}

// missesOneRow reports whether some row alone cannot be met. The multipliers can hide
// that, where a much stiffer row is missed by a little.
func (r *Relaxation) missesOneRow() bool {
	direction := make([]float64, len(r.QP.Residual))
	for i, miss := range r.QP.Residual {
		clear(direction)
		direction[i] = miss
		if miss != 0 && r.isFarkas(direction, 0) {
			return true
		}
	}
	return false
}

// pricesProveInfeasible reports whether the side constraints' multipliers are a
// certificate: the bound is above every feasible objective, or no selection can pay
// the counts' priced limits.
func (r *Relaxation) pricesProveInfeasible() bool {
	if !r.IsPriced() {
		return false
	}
	if r.Bound > r.Model.ObjectiveCeiling() {
		return true
	}
	sum, size := 0.0, 0.0
	for c, price := range r.Side.Prices[firstCount:] {
		term := pricedLimit(price, r.limitOf(firstCount+c))
		sum, size = sum-term, size+math.Abs(term)+math.Abs(price)*float64(r.Model.K)
	}
	var negative []float64
	for j, state := range r.State {
		if state.Selected() {
			sum += r.countPrice[j]
		} else if state == Free && r.countPrice[j] < 0 {
			negative = append(negative, r.countPrice[j])
		}
	}
	r.meter.Spend(8 * len(r.State) * pace.Scalar)
	return sum+new(Certificate).sumLowest(negative, r.Remaining) > farkasMargin*size
}
