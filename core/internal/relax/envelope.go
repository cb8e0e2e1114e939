package relax

import (
	"math"

	"dashqp/core/internal/qp"
)

// arm is what an item adds to the Lagrangian on one side of 0, where side constraints
// are priced. For a weight of the size z, from low to high, that is
//
//	curve·z² + slope·z − 2·rebate·min(z, current) + fixed.
//
// The third term is the trade that is saved by keeping some of the current weight.
type arm struct {
	low, high                            float64
	curve, slope, rebate, current, fixed float64
}

// arm describes item j's Longs or Shorts, without λ. It reports false if the item may not have that sign.
func (r *Relaxation) arm(j, sign int) (a arm, exists bool) {
	m, prices, state := r.Model, r.Side.Prices, r.State[j]
	trade := m.TradeCostOf(j) + prices[turnover]
	a = arm{low: m.MinBuy[j], curve: r.split[j], slope: trade + prices[gross], rebate: trade, fixed: r.countPrice[j] + prices[sign]}
	if sign == Longs {
		a.high, a.current = m.Upper[j], max(0, m.CurrentOf(j))
		return a, state != Short && a.high >= a.low
	}
	a.high, a.current = -m.Lower[j], max(0, -m.CurrentOf(j))
	return a, state != Long && a.high > 0
}

// stretches cuts the arm at the current weight, into arms with no rebate.
func (a *arm) stretches() (parts [2]arm, n int) {
	below, above := *a, *a
	below.high, below.slope = min(a.high, a.current), a.slope-2*a.rebate
	above.low, above.fixed = max(a.low, a.current), a.fixed-2*a.rebate*a.current
	if a.current > a.low {
		parts[n], n = below, n+1
	}
	if a.current < a.high || n == 0 {
		parts[n], n = above, n+1
	}
	return parts, n
}

// minimum is the arm's least value with the further slope g. A stretch with no
// curve and a slope within rounding of 0 is charged at the size z of the QP's weight.
func (a *arm) minimum(g, rounding, z float64) float64 {
	least := math.Inf(1)
	parts, n := a.stretches()
	for _, part := range parts[:n] {
		slope := part.slope + g
		value := minimumOn(part.curve, slope, part.low, part.high)
		if part.curve == 0 && math.Abs(slope) < rounding {
			value = slope * min(max(z, part.low), part.high)
		}
		if value+part.fixed < least {
			least = value + part.fixed
		}
	}
	return least
}

// tangent is the line from the origin that touches the arm from below: the size at
// which it touches, and its slope.
func (a *arm) tangent() (breakpoint, slope float64) {
	slope = math.Inf(1)
	parts, n := a.stretches()
	for _, part := range parts[:n] {
		z, ratio := part.low, part.slope
		if part.fixed > 0 {
			z = min(max(math.Sqrt(part.fixed/part.curve), part.low), part.high)
		}
		if part.curve > 0 {
			ratio += part.curve * z
		}
		if z > 0 {
			ratio += part.fixed / z
		}
		if ratio < slope {
			breakpoint, slope = z, ratio
		}
	}
	return breakpoint, slope
}

// pricedCost is the convex envelope of item j's part of the Lagrangian, less a constant.
func (r *Relaxation) pricedCost(j int) qp.Cost {
	m, state, prices := r.Model, r.State[j], r.Side.Prices
	cost := qp.Cost{Lower: m.Lower[j], Upper: m.Upper[j], Curve: r.split[j]}
	cost.Kinks = qp.Kinks{AtZero: prices[gross], AtPoint: m.TradeCostOf(j) + prices[turnover], Point: m.CurrentOf(j)}
	switch state {
	case Out:
		return qp.Cost{}
	case Long:
		cost.Lower = m.MinBuy[j]
		return cost
	case Short:
		cost.Upper = -m.MinBuy[j]
		return cost
	}
	var breakpoints, slopes [2]float64
	for sign := range 2 {
		a, exists := r.arm(j, sign)
		if !exists || a.high == 0 {
			continue
		}
		if state == In {
			// The item pays the lower of its two arms' fixed costs whatever its weight.
			a.fixed = max(0, prices[sign]-prices[1-sign])
		} else {
			a.fixed += r.Lambda
		}
		breakpoints[sign], slopes[sign] = a.tangent()
	}
	up, down := breakpoints[Longs], breakpoints[Shorts]
	cost.BreakUp, cost.SlopeUp, cost.BreakDown, cost.SlopeDown = up, slopes[Longs], -down, -slopes[Shorts]
	mayNotBeZero := state == In && m.MinBuy[j] > 0
	if up > 0 && down > 0 && (mayNotBeZero || cost.SlopeUp < cost.SlopeDown) && !math.IsInf(up+down, 1) {
		// The envelope passes from one arm to the other, and not through the origin.
		cost.SlopeUp = (cost.SlopeUp*up + cost.SlopeDown*down) / (up + down)
		cost.SlopeDown = cost.SlopeUp
	}
	return cost
}

// atom is a weight that an item has with some probability, in the mixture that its
// relaxed weight stands for. With what probability is left, the weight is 0.
type atom struct{ weight, share float64 }

// atomsOf gives item j's long atom and its short one.
func (r *Relaxation) atomsOf(j int) (atoms [2]atom) {
	z, cost := r.QP.X[j], r.QP.Cost(j)
	up, down := cost.BreakUp, cost.BreakDown
	switch {
	case r.State[j] == Long || z > 0 && z >= up:
		atoms[Longs] = atom{z, 1}
	case r.State[j] == Short || z < 0 && z <= down:
		atoms[Shorts] = atom{z, 1}
	case up > 0 && down < 0 && cost.SlopeUp == cost.SlopeDown && r.Model.MinBuy[j] > 0:
		share := (z - down) / (up - down)
		atoms = [2]atom{{up, share}, {down, 1 - share}}
	case z > 0:
		atoms[Longs] = atom{up, z / up}
	case z < 0:
		atoms[Shorts] = atom{down, z / down}
	}
	if r.State[j] == In {
		cheaper := Longs
		if r.Side != nil && r.Side.Prices[Shorts] < r.Side.Prices[Longs] {
			cheaper = Shorts
		}
		if rest := 1 - atoms[Longs].share - atoms[Shorts].share; atoms[cheaper].share == 0 {
			atoms[cheaper].share = rest
		}
	}
	return atoms
}

// pricedReducedCost is item j's reduced cost for the gradient g, on its Longs or its Shorts.
func (r *Relaxation) pricedReducedCost(j, sign int, g float64, tight bool) float64 {
	a, exists := r.arm(j, sign)
	if !exists {
		return math.Inf(1)
	}
	rounding, z := 0.0, r.QP.X[j]
	if tight {
		rounding = zeroSlope * (r.QP.GradientScale(j) + a.slope)
	}
	if sign == Shorts {
		g, z = -g, -z
	}
	return a.minimum(g, rounding, z)
}

// sumPricedCosts is the part of sumReducedCosts that runs over the items, where side
// constraints are priced. size includes the prices, which may cancel in the sum.
func (r *Relaxation) sumPricedCosts(g []float64, tight bool) (sum, size float64) {
	for i, price := range r.Side.Prices {
		term := pricedLimit(price, r.limitOf(i))
		sum, size = sum-term, size+math.Abs(term)+math.Abs(price)*float64(r.Model.K)
	}
	for j, state := range r.State {
		if state == Out {
			continue
		}
		long, short := r.pricedReducedCost(j, Longs, g[j], tight), r.pricedReducedCost(j, Shorts, g[j], tight)
		reducedCost := min(long, short)
		r.ReducedCost[j], r.LongExcess[j] = reducedCost, long-short
		size += 2 * (r.Model.TradeCostOf(j) + r.Side.Prices[turnover]) * math.Abs(r.Model.CurrentOf(j))
		if state != Free {
			sum, size = sum+reducedCost, size+math.Abs(reducedCost)
		} else if reducedCost < 0 {
			r.negative = append(r.negative, reducedCost)
		}
	}
	return sum, size
}

// SumOfLongs is the relaxed number of long items.
func (r *Relaxation) SumOfLongs() (sum float64) {
	for j, state := range r.State {
		if state != Out {
			sum += r.atomsOf(j)[Longs].share
		}
	}
	return sum
}

// SignDoubt is the lesser of the shares in which selected item j is long and short.
func (r *Relaxation) SignDoubt(j int) float64 {
	atoms := r.atomsOf(j)
	return min(atoms[Longs].share, atoms[Shorts].share)
}
