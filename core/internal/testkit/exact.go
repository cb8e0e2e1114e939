package testkit

import (
	"math"
	"math/big"
	"math/bits"
)

// far stands in for an open side of the box. Only an unbounded problem gains by
// going there.
const far = 0x1p300

// ExactOptimum is [Case.Optimum] in rational arithmetic, for cases that floating
// point cannot be trusted with. It is −Inf if the objective has no minimum.
func (c *Case) ExactOptimum() float64 {
	boxed := *c
	boxed.Lower, boxed.Upper = nil, nil
	for j := range c.Mu {
		boxed.Lower, boxed.Upper = append(boxed.Lower, max(c.Lower[j], -far)), append(boxed.Upper, min(c.Upper[j], far))
	}
	e := enumeration{Case: &boxed, sigma: c.Sigma(), x: make([]float64, len(c.Mu)), least: math.Inf(1)}
	e.tryFace = e.solveFaceExactly
	for support := range uint(1) << len(c.Mu) {
		if bits.OnesCount(support) <= c.K {
			clear(e.x)
			e.placeItems(support, nil)
		}
	}
	if e.least < -math.Sqrt(far) {
		return math.Inf(-1)
	}
	return e.least
}

// ExactObjective is x'Σx − μ'x with one rounding, for Σ as [Case.Sigma] gives it.
func (c *Case) ExactObjective(x []float64) float64 {
	return exactObjective(c.Sigma(), c.Mu, exactly(x))
}

// ExactlyFeasible is [Case.Feasible] with the rows summed without rounding.
func (c *Case) ExactlyFeasible(x []float64, tolerance float64) bool {
	return c.meetsRows(exactly(x), tolerance) && c.itemsFeasible(x, tolerance)
}

func (c *Case) meetsRows(x []*big.Rat, tolerance float64) bool {
	for _, row := range c.Rows {
		if value, _ := exactDot(row.Weights, x).Float64(); value < row.Min-tolerance || value > row.Max+tolerance {
			return false
		}
	}
	return true
}

func exactObjective(sigma [][]float64, mu []float64, x []*big.Rat) float64 {
	sum := new(big.Rat)
	for j, z := range x {
		if z.Sign() != 0 {
			term := exactDot(sigma[j], x)
			sum.Add(sum, term.Mul(z, term.Sub(term, rat(mu[j]))))
		}
	}
	value, _ := sum.Float64()
	return value
}

func (e *enumeration) solveFaceExactly(inside []int, active []equation) {
	for _, j := range inside {
		e.x[j] = 0
	}
	x, n := exactly(e.x), len(inside)+len(active)
	var system [][]*big.Rat
	equate := func(weights []float64, side float64) []*big.Rat {
		row := exactly(make([]float64, n+1))
		for i, j := range inside {
			row[i] = rat(weights[j])
		}
		row[n].Sub(rat(side), exactDot(weights, x))
		system = append(system, row)
		return row
	}
	for _, j := range inside {
		row := equate(e.sigma[j], e.Mu[j]/2)
		for r, limit := range active {
			row[len(inside)+r] = rat(limit.weights[j])
		}
	}
	for _, limit := range active {
		equate(limit.weights, limit.side)
	}
	if !eliminate(system) {
		return
	}
	point := append([]float64{}, e.x...)
	for i, j := range inside {
		x[j] = system[i][n].Quo(system[i][n], system[i][i])
		if x[j].Cmp(rat(e.Lower[j])) < 0 || x[j].Cmp(rat(e.Upper[j])) > 0 {
			return
		}
		point[j], _ = x[j].Float64()
	}
	if e.meetsRows(x, 0) && e.itemsFeasible(point, 0) {
		e.least = min(e.least, exactObjective(e.sigma, e.Mu, x))
	}
}

// eliminate makes an augmented system diagonal, and reports whether it is regular.
func eliminate(system [][]*big.Rat) bool {
	for c := range system {
		pivot := c
		for system[pivot][c].Sign() == 0 {
			pivot++
			if pivot == len(system) {
				return false
			}
		}
		system[c], system[pivot] = system[pivot], system[c]
		for r, row := range system {
			if r == c || row[c].Sign() == 0 {
				continue
			}
			share := new(big.Rat).Quo(row[c], system[c][c])
			for i := c; i < len(row); i++ {
				row[i].Sub(row[i], new(big.Rat).Mul(share, system[c][i]))
			}
		}
	}
	return true
}

func rat(v float64) *big.Rat { return new(big.Rat).SetFloat64(v) }

func exactly(values []float64) (exact []*big.Rat) {
	for _, v := range values {
		exact = append(exact, rat(v))
	}
	return exact
}

func exactDot(a []float64, x []*big.Rat) *big.Rat {
	sum := new(big.Rat)
	for j, z := range x {
		if z.Sign() != 0 {
			sum.Add(sum, new(big.Rat).Mul(rat(a[j]), z))
		}
	}
	return sum
}
