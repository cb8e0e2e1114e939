package relax

import (
	"math"
	"slices"

	"dashqp/core/internal/linalg"
	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/qp"
)

// ascent maximises the Lagrangian dual over λ and the side constraints' prices, by a
// proximal bundle method whose metric is the dual's own Hessian. Where the dual is
// smooth that is Newton's method. Where it has a kink, the cuts from both sides meet there.
//
// Its vectors follow Prices, with λ last.
type ascent struct {
	cuts   []cut
	limits []model.Interval
	// damping adds to the Hessian's diagonal, in units of a typical price. It is kept
	// from one node to the next.
	damping float64
	master  *qp.Solver
}

// cut is a relaxed point. For any multipliers θ, the dual is at most
// objective + θ·usage − the priced limits, with equality at those that gave the point.
type cut struct {
	objective float64
	usage     []float64
}

func (a *ascent) value(c cut, prices []float64) float64 {
	value := c.objective
	for i, price := range prices {
		value += price*c.usage[i] - pricedLimit(price, a.limits[i])
	}
	return value
}

// maximiseDuals starts from a QP that is solved at the present multipliers.
func (r *Relaxation) maximiseDuals(leastGain float64) {
	a, n := &r.ascent, len(r.Side.Prices)
	a.limits = a.limits[:0]
	for i := range n {
		a.limits = append(a.limits, r.limitOf(i))
	}
	a.limits = append(a.limits, model.Interval{Low: math.Inf(-1), High: float64(r.Model.K)})
	a.cuts = append(a.cuts[:0], r.cutHere())
	centre := append(slices.Clone(r.Side.Prices), r.Lambda)
	if !r.IsPriced() && !r.CountsSigns() && !slices.ContainsFunc(a.moving(centre), func(m movingPrice) bool { return m.index < n }) {
		return
	}
	value, last := a.value(a.cuts[0], centre), 0.0
	var hessian *linalg.Matrix
	for range mostAscentSteps {
		moving := a.moving(centre)
		if hessian == nil || last == 0 {
			hessian = r.dualHessian(moving)
		}
		next, promised, isDamped := r.proposePrices(centre, value, moving, hessian)
		// The dual can be linear a long way, so a small promise may be the damping's doing.
		for isDamped && a.damping > leastDamping && !r.isWorthwhile(promised, leastGain) {
			a.damping = max(a.damping/dampingStep, leastDamping)
			next, promised, isDamped = r.proposePrices(centre, value, moving, hessian)
		}
		if !r.isWorthwhile(promised, leastGain) || promised <= r.Rounding {
			break
		}
		r.setPrices(next)
		if !r.evaluate() {
			return
		}
		a.cuts = append(a.cuts[max(0, len(a.cuts)+1-mostCuts):], r.cutHere())
		gain := a.value(a.cuts[len(a.cuts)-1], next) - value
		if gain > seriousStep*promised {
			centre, value, last = next, value+gain, 0
		} else {
			last = min(gain, -math.SmallestNonzeroFloat64)
		}
		a.adaptDamping(gain/promised, isDamped)
	}
	if r.isWorthwhile(-last, leastGain/2) {
		// The children start from these multipliers, and fixing uses their certificate.
		r.setPrices(centre)
		r.evaluate()
	}
}

func (a *ascent) adaptDamping(achieved float64, isDamped bool) {
	switch {
	case achieved < 0:
		a.damping = min(a.damping*dampingStep, mostDamping)
	case achieved > goodStep && isDamped:
		a.damping = max(a.damping/dampingStep, leastDamping)
	}
}

func (r *Relaxation) setPrices(prices []float64) {
	n := len(prices) - 1
	r.SetDuals(Duals{prices[n], &SideDuals{Prices: prices[:n], Signs: r.Side.Signs}})
}

// cutHere measures the QP's point as a mixture of atoms.
func (r *Relaxation) cutHere() cut {
	m := r.Model
	c := cut{objective: r.QP.Quadratic, usage: make([]float64, len(r.ascent.limits))}
	for j, state := range r.State {
		z := r.QP.X[j]
		if state == Out || state == Free && z == 0 && r.QP.Cost(j).SlopeUp != r.QP.Cost(j).SlopeDown {
			continue
		}
		c.objective -= m.Mu[j] * z
		for sign, at := range r.atomsOf(j) {
			size, trade := at.share*math.Abs(at.weight), at.share*m.ExtraTrade(j, at.weight)
			if math.IsInf(at.weight, 0) {
				size, trade = math.Abs(z), math.Abs(z)
			} else {
				c.objective += r.split[j] * size * math.Abs(at.weight)
			}
			c.objective += m.TradeCostOf(j) * trade
			c.usage[sign] += at.share
			c.usage[turnover] += trade
			c.usage[gross] += size
			c.usage[len(c.usage)-1] += at.share
			for _, count := range r.tally.CountsOf(j) {
				c.usage[firstCount+count] += at.share
			}
		}
		r.meter.Spend(8 * pace.Scalar)
	}
	r.meter.Spend(len(r.State) * pace.Scalar)
	return c
}

// movingPrice is a multiplier that a step may change, and the sign that it keeps.
type movingPrice struct {
	index int
	sign  float64
}

// moving lists the multipliers that are not 0, or whose constraint some cut violates.
func (a *ascent) moving(prices []float64) (moving []movingPrice) {
	for i, price := range prices {
		sign := price
		for _, c := range slices.Backward(a.cuts) {
			if sign == 0 && c.usage[i] > a.limits[i].High+zeroSubgradient {
				sign = 1
			} else if sign == 0 && c.usage[i] < a.limits[i].Low-zeroSubgradient {
				sign = -1
			}
		}
		if sign != 0 {
			moving = append(moving, movingPrice{i, math.Copysign(1, sign)})
		}
	}
	return moving
}

// isMoving reports whether item j's breakpoint is √(fixed/d), which moves with the
// prices, and not an end or a kink of its arm.
func (r *Relaxation) isMoving(j int, breakpoint float64) bool {
	m := r.Model
	return r.split[j] > 0 && breakpoint != m.Lower[j] && breakpoint != m.Upper[j] &&
		math.Abs(breakpoint) != m.MinBuy[j] && breakpoint != m.CurrentOf(j)
}

// dualHessian is minus the dual's Hessian, over all multipliers, with zeros for those
// that do not move. It is J·K⁻¹·J', where J is how the usages change with the free
// weights, plus a term for each breakpoint that moves.
func (r *Relaxation) dualHessian(moving []movingPrice) *linalg.Matrix {
	n, free := len(r.ascent.limits), r.QP.Free()
	hessian, jacobian := linalg.NewMatrix(n, n), linalg.NewMatrix(n, len(free))
	perIndicator := make([]float64, n)
	for v, j := range free {
		if j >= len(r.State) {
			continue
		}
		z, sign, breakpoint := r.QP.X[j], Longs, r.QP.Cost(j).BreakUp
		if z < 0 {
			sign, breakpoint = Shorts, r.QP.Cost(j).BreakDown
		}
		direction, current := math.Copysign(1, z), r.Model.CurrentOf(j)
		jacobian.Set(gross, v, direction)
		if math.Abs(z) >= math.Abs(breakpoint) || math.IsInf(breakpoint, 0) {
			jacobian.Set(turnover, v, math.Copysign(1, z-current))
			continue
		}
		jacobian.Set(turnover, v, r.Model.ExtraTrade(j, breakpoint)/breakpoint)
		clear(perIndicator)
		perIndicator[sign] = 1
		if r.State[j] == Free {
			perIndicator[n-1] = 1
			for _, count := range r.tally.CountsOf(j) {
				perIndicator[firstCount+count] = 1
			}
		} else {
			perIndicator[1-sign] = -1
		}
		for _, row := range moving {
			jacobian.Row(row.index)[v] += perIndicator[row.index] / breakpoint
		}
		if !r.isMoving(j, breakpoint) {
			continue
		}
		if kept := current * direction; kept > 0 && kept < math.Abs(breakpoint) {
			perIndicator[turnover] = -2 * kept
		}
		bending := z / breakpoint / (2 * r.split[j] * breakpoint * breakpoint)
		for _, row := range moving {
			linalg.Axpy(bending*perIndicator[row.index], perIndicator, hessian.Row(row.index))
		}
	}
	for at, row := range moving {
		image := jacobian.Row(row.index)
		r.QP.ResponseImage(image)
		for _, column := range moving[:at+1] {
			entry := hessian.At(row.index, column.index) + linalg.Dot(image, jacobian.Row(column.index))
			hessian.Set(row.index, column.index, entry)
			hessian.Set(column.index, row.index, entry)
		}
	}
	r.meter.Spend(len(free) * (len(moving) + 4) * 2 * pace.Scalar)
	return hessian
}

// proposePrices solves the master problem: maximise the least of the cuts, less half
// the damped Hessian's square of the step. It returns the prices, the gain that the
// cuts promise, and whether the damping, and not the Hessian, limited the step.
func (r *Relaxation) proposePrices(centre []float64, value float64, moving []movingPrice, hessian *linalg.Matrix) (next []float64, promised float64, isDamped bool) {
	a, n := &r.ascent, len(moving)
	// The master's variables are the steps, then the gain, all in units of a typical price.
	typical, units := r.priceScale(centre, moving)
	master := &model.Model{
		K: n + 1, Dense: linalg.NewMatrix(n+1, n+1), Mu: make([]float64, n+1), MinBuy: make([]float64, n+1),
		Lower: slices.Repeat([]float64{math.Inf(-1)}, n+1), Upper: slices.Repeat([]float64{math.Inf(1)}, n+1),
	}
	master.Mu[n] = 1
	for v, row := range moving {
		for w, column := range moving {
			master.Dense.Set(v, w, hessian.At(row.index, column.index)*units[v]*units[w]/typical/2)
		}
		diagonal := &master.Dense.Row(v)[v]
		*diagonal = *diagonal*(1+hessianRidge) + a.damping/2
		if toZero := -centre[row.index] / units[v]; row.sign > 0 {
			master.Lower[v] = toZero
		} else {
			master.Upper[v] = toZero
		}
	}
	for _, c := range a.cuts {
		row := model.Row{Weights: make([]float64, n+1), Min: math.Inf(-1), Max: max(0, a.value(c, centre)-value) / typical}
		for v, price := range moving {
			row.Weights[v] = (price.sign*pricedLimit(price.sign, a.limits[price.index]) - c.usage[price.index]) * units[v] / typical
		}
		row.Weights[n] = 1
		master.Rows = append(master.Rows, row)
	}
	master.Prepare()
	if a.master == nil {
		a.master = qp.New(r.meter)
	}
	a.master.Load(master, make([]float64, n+1))
	a.master.Solve()
	next = slices.Clone(centre)
	step := a.master.X[:n]
	for v, price := range moving {
		next[price.index] += step[v] * units[v]
		if !(next[price.index]*price.sign > zeroPrice*units[v]) {
			next[price.index] = 0
		}
	}
	return next, a.master.X[n] * typical, a.damping*linalg.Dot(step, step) > a.master.Quadratic
}

// priceScale is a typical price of one item, and the like for each moving
// multiplier: a cap's is that over a typical weight.
func (r *Relaxation) priceScale(prices []float64, moving []movingPrice) (typical float64, units []float64) {
	usage := r.ascent.cuts[0].usage
	weight := max(usage[gross], math.Abs(usage[turnover])) / max(1, usage[len(usage)-1])
	if !(weight > 0) {
		weight = 1
	}
	typical = r.room() / float64(r.Model.K)
	if !(typical > 0) {
		typical = r.Model.Unit[0] * weight * weight
	}
	units = make([]float64, len(moving))
	for v, price := range moving {
		units[v] = 1
		if price.index == turnover || price.index == gross {
			units[v] = 1 / weight
		}
		typical = max(typical, math.Abs(prices[price.index])/units[v])
	}
	linalg.Scale(typical, units)
	return typical, units
}
