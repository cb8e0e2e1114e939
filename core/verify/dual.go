package verify

import (
	"math"
	"slices"
)

// dual is a lower bound by weak duality. For every x that meets the limits and the signs of the
// node that made it, the objective is at least constant plus the cost of each item with a weight.
// In a Farkas certificate it is 0 that is at least that sum, so a positive sum leaves no such x.
type dual struct {
	isFarkas bool
	constant *number
	// cost is nil for −∞.
	cost []*number
	// gainers are the items whose cost is negative, from the lowest up.
	gainers []int
}

// readPoint derives a dual from any point x̂. With Q = Σ − diag(d), the split gives
//
//	x'Qx ≥ 2x̂'Qx − x̂'Qx̂ − Σᵣ ρᵣ·(aᵣ·x − aᵣ·x̂)²,
//
// which leaves each item a parabola of its own.
func (c *checker) readPoint(words []string, n *node) *dual {
	vectors := parseVectors(words, len(c.mu), len(c.rows), len(c.counts))
	x, s := vectors[0], n.split
	require(s != nil, flaw("has a point before any split"))
	for j, allowed := range n.signs {
		require(allowed&notZero == 0 || s.d[j] != nil, flaw("has a point whose split lacks an item that may have a weight"))
	}
	times, constant, product := c.times(x), c.offset, make([]*number, len(c.mu))
	for _, t := range x {
		require(s.d[t.index] != nil, flaw("has a point with an item that its split lacks"))
		product[t.index] = sub(times(t.index), mul(s.d[t.index], t.value))
		constant = sub(constant, mul(product[t.index], t.value))
	}
	for _, t := range s.penalties {
		r := &c.rows[t.index]
		constant = sub(constant, mul(t.value, r.farthestSquare(c.dot(r.weights, x))))
		c.spend(len(x))
	}
	return c.dualOf(n, constant, vectors[1], vectors[2], func(j int) (curve, slope *number) {
		if product[j] == nil {
			product[j] = times(j)
		}
		c.addProduct(two, product[j])
		c.addProduct(minusOne, c.mu[j])
		return s.d[j], c.take()
	})
}

func (c *checker) readFarkas(words []string, n *node) *dual {
	vectors := parseVectors(words, len(c.rows), len(c.counts))
	farkas := c.dualOf(n, zero, vectors[0], vectors[1], func(int) (curve, slope *number) { return zero, zero })
	farkas.isFarkas = true
	return farkas
}

// dualOf adds the rows and the counts, at their multipliers, to a sum of a constant and
// parabolas. A positive multiplier is on a maximum, so that what it adds is never positive.
func (c *checker) dualOf(n *node, constant *number, onRows, onCounts []term, parabola func(j int) (curve, slope *number)) *dual {
	constant = sub(constant, c.pricedSides(onRows))
	for _, t := range onCounts {
		side := c.counts[t.index].min
		if t.value.sign() > 0 {
			side = c.counts[t.index].max
		}
		constant = sub(constant, mul(t.value, exact(float64(side))))
	}
	d := &dual{constant: constant, cost: make([]*number, len(c.mu))}
	for j, allowed := range n.signs {
		if allowed&notZero == 0 {
			continue
		}
		curve, slope := parabola(j)
		cost := c.leastCost(j, allowed, curve, c.withRows(slope, j, onRows))
		for _, t := range onCounts {
			if cost != nil && c.counts[t.index].has[j] {
				cost = add(cost, t.value)
			}
		}
		if d.cost[j] = cost; cost == nil || cost.sign() < 0 {
			d.gainers = append(d.gainers, j)
		}
		c.spend(32 + len(onRows) + len(onCounts))
	}
	slices.SortFunc(d.gainers, func(i, j int) int { return compareCosts(d.cost[i], d.cost[j]) })
	return d
}

// pricedSides is Σᵣ νᵣ times the side of row r that νᵣ is on.
func (c *checker) pricedSides(onRows []term) *number {
	for _, t := range onRows {
		side := c.rows[t.index].min
		if t.value.sign() > 0 {
			side = c.rows[t.index].max
		}
		require(side != nil, flaw("has a multiplier on the open side of a row"))
		c.addProduct(t.value, side)
	}
	return c.take()
}

// withRows adds Σᵣ νᵣaᵣⱼ to item j's slope.
func (c *checker) withRows(slope *number, j int, onRows []term) *number {
	c.add(slope)
	for _, t := range onRows {
		c.addProduct(t.value, c.rows[t.index].weights[j])
	}
	return c.take()
}

// leastCost is at most curve·z² + slope·z for each weight z ≠ 0 that item j may have.
func (c *checker) leastCost(j int, allowed signs, curve, slope *number) *number {
	long := func() *number { return leastBetween(c.minBuy[j], c.upper[j], curve, slope) }
	if allowed&isShort == 0 {
		return long()
	}
	var reach *number
	if c.lower[j] != nil {
		reach = neg(c.lower[j])
	}
	short := leastBetween(c.minBuy[j], reach, curve, neg(slope))
	if allowed&isLong == 0 {
		return short
	}
	return slices.MinFunc([]*number{long(), short}, compareCosts)
}

// leastBetween is at most curve·z² + slope·z for z from low ≥ 0 to high. It is nil for −∞.
func leastBetween(low, high, curve, slope *number) *number {
	at := func(z *number) *number {
		if z.sign() == 0 {
			return zero
		}
		return mul(z, add(mul(curve, z), slope))
	}
	if curve.sign() >= 0 && slope.sign() >= 0 {
		return at(low)
	}
	if curve.sign() <= 0 {
		if high == nil {
			return nil
		}
		return least(at(low), at(high))
	}
	twice, fall := mul(two, curve), neg(slope)
	switch {
	case compare(mul(twice, low), fall) >= 0:
		return at(low)
	case high != nil && compare(mul(twice, high), fall) <= 0:
		return at(high)
	}
	return divideDown(mul(slope, fall), mul(two, twice))
}

func compareCosts(a, b *number) int {
	switch {
	case a == b:
		return 0
	case a == nil:
		return -1
	case b == nil:
		return 1
	}
	return compare(a, b)
}

// boundOf is the least sum that the signs and k allow: the items that must have a weight, and then the best of the rest.
func (c *checker) boundOf(d *dual, allowed []signs) float64 {
	c.spend(8 + len(allowed)/8)
	places, isPossible := c.placesLeft(allowed)
	if !isPossible {
		return math.Inf(1)
	}
	if d == nil {
		return math.Inf(-1)
	}
	costs := c.costs[:0]
	for j, set := range allowed {
		if set&isZero == 0 {
			costs = append(costs, d.cost[j])
		}
	}
	for _, j := range d.gainers {
		if isUndecided := allowed[j]&isZero != 0 && allowed[j]&notZero != 0; isUndecided && c.held[j] {
			costs = append(costs, d.cost[j])
		} else if isUndecided && places > 0 {
			costs, places = append(costs, d.cost[j]), places-1
		}
	}
	c.costs = costs
	if slices.Contains(costs, nil) {
		return math.Inf(-1)
	}
	c.add(d.constant)
	for _, cost := range costs {
		c.add(cost)
	}
	c.spend(len(costs))
	switch sum := c.take(); {
	case !d.isFarkas:
		return sum.below()
	case sum.sign() > 0:
		return math.Inf(1)
	}
	return math.Inf(-1)
}
