package sharpe

import "math"

// halfPlane says that v − weight·e ≥ bound at every feasible point.
type halfPlane struct{ weight, bound float64 }

// region is a polygon in the plane of variance v and excess return e that holds
// every feasible point: e ≤ mostExcess, v ≥ 0 and the half-planes.
type region struct {
	mostExcess float64
	planes     []halfPlane
}

// corner is a point on the region's upper edge.
type corner struct{ variance, excess float64 }

// ratio is +Inf at a variance of 0.
func (c corner) ratio() float64 { return c.excess / math.Sqrt(c.variance) * (1 + cornerRounding) }

// leastVariance is the region's edge at the excess return e.
func (r *region) leastVariance(e float64) (v float64) {
	for _, plane := range r.planes {
		v = max(v, plane.bound+plane.weight*e)
	}
	return v
}

// best is the point of the highest ratio. Along a straight edge e/√v has no maximum
// inside, so it is enough to try where any two edges cross.
func (r *region) best() corner {
	best := corner{r.leastVariance(r.mostExcess), r.mostExcess}
	try := func(e float64) {
		if at := (corner{r.leastVariance(e), e}); e > 0 && e < r.mostExcess && at.ratio() > best.ratio() {
			best = at
		}
	}
	for i, a := range r.planes {
		for _, b := range r.planes[:i] {
			try((a.bound - b.bound) / (b.weight - a.weight))
		}
	}
	// The region reaches v = 0 up to the least intercept.
	riskless := r.mostExcess
	for _, plane := range r.planes {
		riskless = min(riskless, -plane.bound/plane.weight)
	}
	if riskless > 0 {
		return corner{0, riskless}
	}
	return best
}
