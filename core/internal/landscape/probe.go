package landscape

import "math"

// Probe is all that is known at one point. Where f* is not finite, only its Spot is set.
type Probe struct {
	Spot
	// Weights is z = t∘x.
	Weights  [3]float64 `json:"weights"`
	Gradient [3]float64 `json:"gradient"`
	// Descent is the steepest way down that stays in the triangle. It has length 1,
	// or 0 where no way leads down.
	Descent [3]float64 `json:"descent"`
	// Terms sum to Gradient.
	Terms Terms `json:"terms"`
}

// Terms are the rows of the paper's Table 1, for each of the three items.
type Terms struct {
	Risk [3]float64 `json:"risk"`
	Box  [3]float64 `json:"box"`
	// Budget is the aggregate weight sensitivity, with any other rows' added.
	Budget          [3]float64 `json:"budget"`
	Return          [3]float64 `json:"return"`
	Diversification [3]float64 `json:"diversification"`
}

// Probe evaluates f* at t and takes its gradient apart.
func (s *Surface) Probe(t Attention, delta float64) Probe {
	p := Probe{Spot: s.spot(t, delta)}
	if math.IsInf(p.Value, 0) {
		return p
	}
	m, z := s.model, s.qp.X
	for i := range t {
		if z[i] == 0 {
			continue
		}
		x := z[i] / t[i]
		p.Weights[i], p.Gradient[i] = z[i], -2*delta*x*x/t[i]
		p.Terms.Risk[i] = 2 * x * z[i] * (m.Variance[i] + s.diag[i] - delta)
		p.Terms.Return[i] = -x * m.Mu[i]
		for r, row := range m.Rows {
			p.Terms.Budget[i] += x * row.Weights[i] * s.qp.Multiplier[r]
		}
		for j := range m.Size() {
			if j != i {
				p.Terms.Diversification[i] += 2 * x * m.Entry(i, j) * z[j]
			}
		}
		if z[i] == m.Lower[i] || z[i] == m.Upper[i] {
			// A bound's multiplier is what stationarity leaves over.
			p.Terms.Box[i] = p.Gradient[i] - p.Terms.Risk[i] - p.Terms.Return[i] - p.Terms.Budget[i] - p.Terms.Diversification[i]
		}
	}
	p.Descent = descent(t, p.Gradient)
	return p
}

// descent projects −gradient on the directions that keep Σt = 2 and t ≤ 1.
func descent(t Attention, gradient [3]float64) (way [3]float64) {
	// The projection is the longest feasible one among those on the plane and on each edge.
	longest := stationarySlope * -min(gradient[0], gradient[1], gradient[2])
	for fixed := -1; fixed < 3; fixed++ {
		mean, moving := gradient[0]+gradient[1]+gradient[2], 3.0
		if fixed >= 0 {
			mean, moving = mean-gradient[fixed], 2
		}
		var d [3]float64
		feasible := true
		for j := range d {
			if j != fixed {
				d[j] = mean/moving - gradient[j]
			}
			feasible = feasible && (d[j] <= 0 || t[j] < 1-leastAttention)
		}
		if length := math.Sqrt(d[0]*d[0] + d[1]*d[1] + d[2]*d[2]); feasible && length > longest {
			longest, way = length, [3]float64{d[0] / length, d[1] / length, d[2] / length}
		}
	}
	return way
}
