package relax

import (
	"math"

	"dashqp/core/internal/pace"
	"dashqp/core/internal/qp"
)

// Certificate is a bound by weak duality, with the parts that it was summed from.
type Certificate struct {
	// Bound holds for every selection that agrees with the decisions.
	Bound float64
	// Worth is what selecting each item adds to the bound. It is not set for
	// items that are Out.
	Worth []float64
	// The undecided items fill the places from the most negative Worth up. lastIn
	// is the Worth in the last place, and firstOut that of the best item left
	// over. Each is 0 if there is none.
	lastIn, firstOut float64
	negative         []float64
}

// BoundIf is the bound if undecided item j is also selected, and if it is left out.
func (c *Certificate) BoundIf(j int) (in, out float64) {
	worth := c.Worth[j]
	if math.IsInf(c.Bound, 0) {
		return c.Bound, c.Bound
	}
	if worth <= c.lastIn {
		return c.Bound, c.Bound - worth + c.firstOut
	}
	return c.Bound + worth - c.lastIn, c.Bound
}

// Undecisive is the open range of Worth in which BoundIf stays below the cutoff
// on both sides.
func (c *Certificate) Undecisive(cutoff float64) (low, high float64) {
	room := cutoff - c.Bound
	return c.firstOut - room, c.lastIn + room
}

// certify computes the bound from the QP's point x̂ and multipliers ν. With g the
// Lagrangian's gradient, convexity gives, for every feasible x,
//
//	f(x) ≥ −x̂'Qx̂ − ν·side + Σⱼ (dⱼxⱼ² + gⱼxⱼ),
//
// and each term of the sum is minimised on its own.
func (r *Relaxation) certify() {
	s := r.QP
	sum, size := r.sumWorth(s.Gradient, s.Multiplier, true)
	for i, e := range s.Residual {
		// Q need only be convex along the rows, so a miss of them is charged.
		sum -= r.Model.Rows[i].Penalty * e * e / 2
	}
	rounding := 1e-15*size + 2e-16*s.Magnitude*s.Magnitude
	r.Bound = sum - s.Quadratic - rounding - r.allowance
	if math.IsNaN(r.Bound) {
		r.Bound = math.Inf(-1)
	}
}

// refuted reports whether the multipliers prove that no selection meets the
// rows: ν·(rows·x − side) is then positive for every x in reach. It spoils Worth.
func (r *Relaxation) refuted() bool {
	// The multipliers of rows that can be met are the objective's doing. They are
	// small beside the others, but an open bound would make anything of them.
	return r.refutedWithout(0) || r.refutedWithout(1e-6)
}

// refutedWithout ignores the multipliers below the given share of the largest.
func (r *Relaxation) refutedWithout(share float64) bool {
	rows, _ := r.QP.Rows()
	scratch := r.scratch(rows.Cols + rows.Rows)
	pull, multipliers := scratch[:rows.Cols], scratch[rows.Cols:]
	strength := func(i int) float64 { return math.Abs(r.QP.Multiplier[i]) / math.Sqrt(r.Model.Rows[i].Penalty) }
	largest := 0.0
	for i := range multipliers {
		largest = max(largest, strength(i))
	}
	for i, nu := range r.QP.Multiplier {
		if multipliers[i] = nu; strength(i) < share*largest {
			multipliers[i] = 0
		}
	}
	for j := range pull {
		sum, size := 0.0, 0.0
		for i, nu := range multipliers {
			term := nu * rows.At(i, j)
			sum, size = sum+term, size+math.Abs(term)
		}
		if pull[j] = sum; math.Abs(sum) <= 1e-9*size {
			pull[j] = 0
		}
	}
	sum, size := r.sumWorth(pull, multipliers, false)
	return sum > 1e-13*size
}

// sumWorth minimises Σⱼ (dⱼxⱼ² + gⱼxⱼ) − ν·side over the selections, leaving out
// d unless curved. It also returns the size of the terms.
func (r *Relaxation) sumWorth(g, multipliers []float64, curved bool) (sum, size float64) {
	m := r.Model
	_, side := r.QP.Rows()
	for i, nu := range multipliers {
		sum, size = sum-nu*side[i], size+math.Abs(nu*side[i])
	}
	for j := m.Size(); j < len(g); j++ {
		if slack := r.QP.Cost(j); g[j] != 0 {
			term := min(g[j]*slack.Lower, g[j]*slack.Upper)
			sum, size = sum+term, size+math.Abs(term)
		}
	}
	tight := curved && r.QP.Tolerance == qp.Tight && !r.QP.Adrift
	negative := r.negative[:0]
	for j, state := range r.State {
		if state == Out {
			continue
		}
		slope, d := g[j], 0.0
		if curved {
			d = r.split[j]
		}
		if tight && d == 0 && math.Abs(slope) <= 4*qp.Tight*r.QP.GradientScale(j) {
			// This is a 0 up to rounding, which must not be multiplied by an open box.
			sum, slope = sum+slope*r.QP.X[j], 0
		}
		worth := math.Inf(1)
		if state != Short && m.Upper[j] >= m.MinBuy[j] {
			worth = leastOn(d, slope, m.MinBuy[j], m.Upper[j])
		}
		if state != Long && m.Lower[j] < 0 {
			if short := leastOn(d, -slope, m.MinBuy[j], -m.Lower[j]); short < worth {
				worth = short
			}
		}
		if r.Worth[j] = worth; state != Free {
			sum, size = sum+worth, size+math.Abs(worth)
		} else if worth < 0 {
			negative = append(negative, worth)
		}
	}
	r.negative = negative
	filled := r.fillPlaces(negative, r.Places)
	r.meter.Spend((2*len(g) + 3*len(negative)) * pace.Scalar)
	return sum + filled, size - filled
}

// leastOn is the minimum of d·z² + slope·z for z from low to high, with low ≥ 0.
func leastOn(d, slope, low, high float64) float64 {
	z := low
	switch {
	case slope >= 0:
	case d == 0:
		return slope * high
	default:
		if z = -slope / (2 * d); z < low {
			z = low
		} else if z > high {
			z = high
		}
	}
	return z * (d*z + slope)
}

// fillPlaces sums the most negative worths that fit, and notes the margin.
func (c *Certificate) fillPlaces(negative []float64, places int) (sum float64) {
	c.lastIn, c.firstOut = 0, 0
	if len(negative) > places {
		c.firstOut = SelectNth(negative, places)
		negative = negative[:places]
	}
	last := math.Inf(-1)
	for _, worth := range negative {
		if sum += worth; worth > last {
			last = worth
		}
	}
	if len(negative) == places {
		c.lastIn = last
	}
	return sum
}

// SelectNth returns the value of rank n, counting from 0, and moves the smaller
// values before it.
func SelectNth(values []float64, n int) float64 {
	low, high := 0, len(values)-1
	for low < high {
		pivot, i, j := values[n], low, high
		for i <= j {
			for values[i] < pivot {
				i++
			}
			for values[j] > pivot {
				j--
			}
			if i <= j {
				values[i], values[j] = values[j], values[i]
				i, j = i+1, j-1
			}
		}
		if j < n {
			low = i
		}
		if n < i {
			high = j
		}
	}
	return values[n]
}
