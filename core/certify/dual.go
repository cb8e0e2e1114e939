package certify

import (
	"cmp"
	"math"
	"math/big"
	"slices"

	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
)

// dual is a point or a Farkas certificate as it is written, with what the checker will derive from it.
// The relaxation's own bound would not do, since it is for more digits and has allowances of its own.
type dual struct {
	isFarkas bool
	// items and weights are the point. onRows and onCounts follow the model's.
	items                     []int
	weights, onRows, onCounts []float64

	// constant is less an allowance for rounding.
	constant float64
	cost     []float64
	// gainers are the items whose cost is negative, from the lowest up.
	gainers []int
}

// setMultipliers rounds them, and drops those that the checker could not use.
func (t *tree) setMultipliers(d *dual, onRows, onCounts []float64, digits int) {
	d.onRows, d.onCounts = d.onRows[:0], d.onCounts[:0]
	for r, nu := range onRows {
		if math.IsInf(t.sides[r].of(nu), 0) {
			nu = 0
		}
		d.onRows = append(d.onRows, rounded(nu, digits))
	}
	for c, price := range onCounts {
		if index := t.countIndex[c]; index < 0 || slices.Contains(t.countIndex[:c], index) {
			price = 0
		}
		d.onCounts = append(d.onCounts, rounded(price, digits))
	}
}

// of is the side that a multiplier is on.
func (s sides) of(multiplier float64) float64 {
	if multiplier > 0 {
		return s.max
	}
	return s.min
}

// derive sets the constant and the costs, as docs/certificates.md has them.
func (t *tree) derive(d *dual) {
	m := t.model
	t.slope, d.cost, d.gainers = model.Resize(t.slope, m.Size()), model.Resize(d.cost, m.Size()), d.gainers[:0]
	constant, size := 0.0, 0.0
	clear(t.slope)
	if !d.isFarkas {
		constant, size = t.linearise(d)
	}
	for r, nu := range d.onRows {
		if nu == 0 {
			continue
		}
		constant, size = constant-nu*t.sides[r].of(nu), size+math.Abs(nu*t.sides[r].of(nu))
		for j, a := range m.Rows[r].Weights {
			t.slope[j] += nu * a
		}
	}
	clear(d.cost)
	for c, price := range d.onCounts {
		if count := &m.Counts[c]; price != 0 {
			side := sides{min: float64(count.Min), max: float64(count.Max)}.of(price)
			constant, size = constant-price*side, size+math.Abs(price)*(side+float64(m.K))
			for _, j := range count.Items {
				d.cost[j] += price
			}
		}
	}
	open := 0
	for j, allowed := range t.signs {
		if allowed&notZero == 0 {
			continue
		}
		open++
		if d.cost[j] += t.leastCost(d, j); !(d.cost[j] >= 0) {
			d.gainers = append(d.gainers, j)
		}
	}
	slices.SortFunc(d.gainers, func(i, j int) int { return cmp.Compare(d.cost[i], d.cost[j]) })
	if d.constant = constant - m.RiskRounding(len(d.items))*size; d.isFarkas {
		d.constant = constant - farkasMargin*size
	}
	t.meter.Spend((2*open+4*len(d.gainers)+4*len(d.items))*pace.Scalar + (4+len(d.onRows))*m.Size())
}

// linearise sets the slopes of the tangent at the point, and returns its constant and the size of that's terms.
func (t *tree) linearise(d *dual) (constant, size float64) {
	m := t.model
	t.meter.Spend(m.Multiply(t.slope, d.items, d.weights))
	constant, deviation := m.Offset, 0.0
	for i, j := range d.items {
		t.slope[j] -= t.split.d[j] * d.weights[i]
		constant -= t.slope[j] * d.weights[i]
		deviation += math.Abs(d.weights[i]) * math.Sqrt(m.Variance[j])
	}
	for j, mu := range m.Mu {
		t.slope[j] = 2*t.slope[j] - mu
	}
	for r, penalty := range t.split.penalties {
		if penalty != 0 {
			value := 0.0
			for i, j := range d.items {
				value += m.Rows[r].Weights[j] * d.weights[i]
			}
			distance := max(value-t.sides[r].min, t.sides[r].max-value)
			constant -= penalty * distance * distance
		}
	}
	return constant, deviation*deviation + math.Abs(m.Offset)
}

func (t *tree) leastCost(d *dual, j int) float64 {
	m, curve, slope := t.model, t.split.d[j], t.slope[j]
	if d.isFarkas {
		if curve = 0; isOpen(m, j) {
			slope = exactSlope(m, j, d.onRows)
		}
	}
	cost := math.Inf(1)
	if t.signs[j]&isLong != 0 {
		cost = leastBetween(m.MinBuy[j], m.Upper[j], curve, slope)
	}
	if t.signs[j]&isShort != 0 {
		cost = min(cost, leastBetween(m.MinBuy[j], -m.Lower[j], curve, -slope))
	}
	return cost
}

// exactSlope has the true sign of Σᵣ νᵣaᵣⱼ, on which a Farkas certificate hangs where a box is open.
func exactSlope(m *model.Model, j int, onRows []float64) float64 {
	var sum, nu, a big.Rat
	for r, multiplier := range onRows {
		sum.Add(&sum, nu.Mul(nu.SetFloat64(multiplier), a.SetFloat64(m.Rows[r].Weights[j])))
	}
	slope, _ := sum.Float64()
	return slope
}

// leastBetween is the least curve·z² + slope·z for z from low ≥ 0 to high.
func leastBetween(low, high, curve, slope float64) float64 {
	z := low
	switch {
	case curve >= 0 && slope >= 0:
	case curve > 0:
		z = min(max(-slope/(2*curve), low), high)
	case math.IsInf(high, 1):
		return math.Inf(-1)
	case curve*(low+high)+slope < 0:
		z = high
	}
	return z * (curve*z + slope)
}

// sums are a dual's least sum over a node, and what changes it if one item is decided.
type sums struct {
	isFarkas bool
	value    float64
	// lastIn is the cost of the last undecided item that k allows, and firstOut that of the best one left over.
	// Each is 0 if there is none.
	lastIn, firstOut float64
}

func (t *tree) sum(d *dual) sums {
	s, places := sums{isFarkas: d.isFarkas, value: d.constant}, t.placesLeft()
	for j, allowed := range t.signs {
		if allowed&isZero == 0 {
			s.value += d.cost[j]
		}
	}
	for _, j := range d.gainers {
		switch {
		case !t.signs[j].isUndecided():
		case t.isHeld[j]:
			s.value += d.cost[j]
		case places > 0:
			if s.value, places = s.value+d.cost[j], places-1; places == 0 {
				s.lastIn = d.cost[j]
			}
		default:
			s.firstOut = min(s.firstOut, d.cost[j])
		}
	}
	t.meter.Spend(len(t.signs) * pace.Scalar / 4)
	return s
}

// boundAt is the bound that a sum gives.
func (s sums) boundAt(value float64) float64 {
	switch {
	case s.isFarkas && value > 0:
		return math.Inf(1)
	case s.isFarkas || math.IsNaN(value) || math.IsInf(value, 1):
		return math.Inf(-1)
	}
	return value
}

func (s sums) bound() float64 { return s.boundAt(s.value) }

// boundsIf are the bounds if undecided item j has a weight, and if it has none.
func (t *tree) boundsIf(d *dual, s sums, j int) (in, out float64) {
	cost := d.cost[j]
	switch {
	case t.isHeld[j]:
		return s.boundAt(s.value + max(cost, 0)), s.boundAt(s.value - min(cost, 0))
	case cost <= s.lastIn:
		return s.bound(), s.boundAt(s.value - cost + s.firstOut)
	}
	return s.boundAt(s.value + cost - s.lastIn), s.bound()
}
