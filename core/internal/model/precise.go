package model

import "math"

// wideSum adds products in twice the working precision (Ogita, Rump and Oishi's
// Dot2), for sums whose terms all but cancel.
type wideSum struct{ high, low float64 }

func (s *wideSum) addProduct(a, b float64) {
	// The conversions forbid fused operations, which would round differently.
	product := float64(a * b)
	aHigh, aLow := halves(a)
	bHigh, bLow := halves(b)
	lost := float64(aHigh*bHigh) - product + float64(aHigh*bLow) + float64(aLow*bHigh) + float64(aLow*bLow)
	sum := s.high + product
	taken := sum - s.high
	s.high, s.low = sum, s.low+lost+(s.high-(sum-taken))+(product-taken)
}

// addScaled adds a times another sum.
func (s *wideSum) addScaled(a float64, other wideSum) {
	s.addProduct(a, other.high)
	s.low += a * other.low
}

func (s *wideSum) value() float64 { return s.high + s.low }

// halves splits v into two numbers whose products are exact.
func halves(v float64) (high, low float64) {
	spread := float64((1<<27 + 1) * v)
	high = spread - (spread - v)
	return high, v - high
}

// ObjectiveRounding is about the most by which [Model.Objective] can be wrong.
func (m *Model) ObjectiveRounding(items []int, weights []float64) float64 {
	deviation, linear := 0.0, 0.0
	for i, j := range items {
		deviation += math.Abs(weights[i]) * math.Sqrt(m.Variance[j])
		linear += math.Abs(weights[i] * m.Mu[j])
	}
	return 4e-16 * (deviation*deviation + linear)
}

// PreciseObjective is [Model.Objective] without its cancellation, at about ten
// times the cost.
func (m *Model) PreciseObjective(items []int, weights []float64) float64 {
	var total wideSum
	for i, j := range items {
		perWeight := wideSum{high: -m.Mu[j]}
		if m.Loadings != nil {
			perWeight.addProduct(m.Specific[j], weights[i])
		} else {
			row := m.Dense.Row(j)
			for c, other := range items {
				perWeight.addProduct(row[other], weights[c])
			}
		}
		total.addScaled(weights[i], perWeight)
	}
	for f := 0; m.Loadings != nil && f < m.Loadings.Cols; f++ {
		var exposure wideSum
		for i, j := range items {
			exposure.addProduct(m.Loadings.At(j, f), weights[i])
		}
		total.addProduct(exposure.value(), exposure.value())
	}
	return total.value()
}
