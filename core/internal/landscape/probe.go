package landscape

import "math"

// Probe is all that is known at one point, of the face's three items. Where f* is not finite, only its Spot is set.
type Probe struct {
	Spot
	Attention [3]float64 `json:"attention"`
	// Weights is z = t∘x.
	Weights  [3]float64 `json:"weights"`
	Gradient [3]float64 `json:"gradient"`
	// Descent is the steepest way down that stays in the face, as a change of Spot.T.
	// It has length 1, or 0 where no way leads down.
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

// Probe evaluates f* at a point and takes its gradient apart.
func (s *Surface) Probe(face int, at Point, delta float64) Probe {
	p := Probe{Spot: s.spot(face, at, delta)}
	if math.IsInf(p.Value, 0) {
		return p
	}
	var slope [3]float64
	p.Gradient, slope = s.slopes(face, delta)
	p.Descent = descent(at, slope)
	m, z := s.model, s.qp.X
	for i, item := range s.faces[face].Items {
		p.Attention[i], p.Weights[i] = s.t[item], z[item]
		if z[item] == 0 {
			continue
		}
		x := z[item] / s.t[item]
		p.Terms.Risk[i] = 2 * x * z[item] * (m.Variance[item] + s.diag[item] - delta)
		p.Terms.Return[i] = -x * m.Mu[item]
		for r, row := range m.Rows {
			p.Terms.Budget[i] += x * row.Weights[item] * s.qp.Multiplier[r]
		}
		for j := range m.Size() {
			if j != item {
				p.Terms.Diversification[i] += 2 * x * m.Entry(item, j) * z[j]
			}
		}
		if z[item] == m.Lower[item] || z[item] == m.Upper[item] {
			// A bound's multiplier is what stationarity leaves over.
			p.Terms.Box[i] = p.Gradient[i] - p.Terms.Risk[i] - p.Terms.Return[i] - p.Terms.Budget[i] - p.Terms.Diversification[i]
		}
	}
	return p
}

// slopes are the derivatives at the last spot: by the attention of the face's items, and by the point.
func (s *Surface) slopes(face int, delta float64) (byAttention, byPoint [3]float64) {
	f := &s.faces[face]
	for i, item := range f.Items {
		byAttention[i] = s.Slope(item, s.t[item], delta)
		if byPoint[i] = byAttention[i]; f.Places == 1 {
			byPoint[i] = -byAttention[i]
		}
	}
	return byAttention, byPoint
}

// descent projects −gradient on the directions that keep Σt = 2 and t ≤ 1.
func descent(t Point, gradient [3]float64) (way [3]float64) {
	// The projection is the longest feasible one among those on the plane and on each edge.
	longest := stationarySlope * max(math.Abs(gradient[0]), math.Abs(gradient[1]), math.Abs(gradient[2]))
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
