package model

import (
	"math"
	"slices"

	"dashqp/core/internal/pace"
)

// Segments restates a small model with kinks as one without. Each weight becomes a
// sum of variables, one for each stretch between its kinks, so that the caps are
// linear rows. The costs are convex, so nothing is gained by filling the stretches
// out of order.
type Segments struct {
	// Model has a variable for each stretch. The first are the items' own, in order.
	Model
	// Item is the item of each variable.
	Item []int
	// Stretch is the range of its item's weight that each variable covers.
	Stretch []Interval
}

// Interval runs from Low to High.
type Interval struct{ Low, High float64 }

// Load segments a dense model whose weights are each kept within a range.
func (s *Segments) Load(m *Model, ranges []Interval, meter *pace.Meter) {
	s.cut(m, ranges)
	n, flat := len(s.Item), *m
	flat.SideConstraints = SideConstraints{}
	flat.restrictLimits(&s.Model, s.Item)
	flat.restrictDense(&s.Model, s.Item, meter)
	s.K = n
	trade := Row{Weights: make([]float64, n), Min: math.Inf(-1)}
	gross := Row{Weights: make([]float64, n), Min: math.Inf(-1)}
	tradeConstant := 0.0
	for v, j := range s.Item {
		stretch := s.Stretch[v]
		trade.Weights[v], gross.Weights[v] = stretch.slopeAbout(m.CurrentOf(j)), stretch.slopeAbout(0)
		s.Mu[v] -= m.TradeCostOf(j) * trade.Weights[v]
		s.Hold[v], s.MinBuy[v] = true, 0
		if v < m.Size() {
			// On its own stretch, an item's extra trade is linear with this intercept.
			intercept := -trade.Weights[v]*m.CurrentOf(j) - math.Abs(m.CurrentOf(j))
			tradeConstant += intercept
			s.Offset += m.TradeCostOf(j) * intercept
			s.Lower[v], s.Upper[v] = min(0, stretch.Low), max(0, stretch.High)
			s.MinBuy[v] = max(0, stretch.Low, -stretch.High)
		} else if stretch.Low >= s.Stretch[j].High {
			s.Lower[v], s.Upper[v] = 0, stretch.High-stretch.Low
		} else {
			s.Lower[v], s.Upper[v] = stretch.Low-stretch.High, 0
		}
	}
	if m.MaxExtraTrade != nil {
		trade.Max = *m.MaxExtraTrade - tradeConstant
		s.addRow(trade)
	}
	if m.MaxGross != nil {
		gross.Max = *m.MaxGross
		s.addRow(gross)
	}
}

// cut lists the stretches. An item's own is the one nearest to 0, which has no kink inside.
func (s *Segments) cut(m *Model, ranges []Interval) {
	s.Item, s.Stretch = Resize(s.Item, len(ranges)), Resize(s.Stretch, len(ranges))
	for j, whole := range ranges {
		ends := []float64{whole.Low}
		for _, kink := range []float64{min(0, m.CurrentOf(j)), max(0, m.CurrentOf(j))} {
			if kink > ends[len(ends)-1] && kink < whole.High {
				ends = append(ends, kink)
			}
		}
		ends = append(ends, whole.High)
		own := slices.IndexFunc(ends[1:], func(end float64) bool { return end > 0 })
		if own < 0 {
			own = len(ends) - 2
		}
		s.Item[j], s.Stretch[j] = j, Interval{ends[own], ends[own+1]}
		for i := range len(ends) - 1 {
			if i != own {
				s.Item, s.Stretch = append(s.Item, j), append(s.Stretch, Interval{ends[i], ends[i+1]})
			}
		}
	}
}

// slopeAbout is the slope of |z − kink| on an interval that does not have the kink inside.
func (i Interval) slopeAbout(kink float64) float64 {
	if i.Low >= kink {
		return 1
	}
	return -1
}

func (s *Segments) addRow(row Row) {
	s.scaleRow(&row)
	s.Rows = append(s.Rows, row)
}

// Value is variable v's part of the weight z of its item.
func (s *Segments) Value(v int, z float64) float64 {
	stretch := s.Stretch[v]
	z = min(max(z, stretch.Low), stretch.High)
	switch j := s.Item[v]; {
	case v == j:
		return z
	case stretch.Low >= s.Stretch[j].High:
		return z - stretch.Low
	}
	return z - stretch.High
}
