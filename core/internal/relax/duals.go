package relax

import (
	"math"
	"slices"

	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
)

// Duals are the multipliers of the constraints that the QP does not have as rows.
type Duals struct {
	// Lambda is the cardinality constraint's.
	Lambda float64
	// Side is nil if there are no other such constraints. Nodes share it, so it is
	// replaced and never changed.
	Side *SideDuals
}

// SideDuals price the side constraints.
type SideDuals struct {
	// Prices has a multiplier for each of the kinds below, and then for each of the
	// model's counts. It is positive for a maximum and negative for a minimum.
	Prices []float64
	// Signs holds the ranges that branching has put on the numbers of long and of
	// short items. Every selected item is one or the other.
	Signs [2]model.Interval
}

// The indices of Prices.
const (
	Longs = iota
	Shorts
	turnover
	gross
	firstCount
)

var anyNumber = model.Interval{Low: math.Inf(-1), High: math.Inf(1)}

// sideState is what a Relaxation derives from its side constraints.
type sideState struct {
	// countPrice is the sum of the prices of each item's counts.
	countPrice []float64
	tally      *model.Tally
	ascent     ascent
}

func (r *Relaxation) loadSides() {
	r.Side, r.tally = nil, nil
	r.ascent.damping = firstDamping
	if r.Model.HasSideConstraints() {
		r.adoptDuals(Duals{Side: r.newSideDuals()})
	}
}

func (r *Relaxation) newSideDuals() *SideDuals {
	return &SideDuals{Prices: make([]float64, firstCount+len(r.Model.Counts)), Signs: [2]model.Interval{anyNumber, anyNumber}}
}

// CountsSigns reports whether branching has limited the number of longs or of shorts.
func (r *Relaxation) CountsSigns() bool {
	return r.Side != nil && r.Side.Signs != [2]model.Interval{anyNumber, anyNumber}
}

// WithSignLimit is the present duals, with the number of Longs or Shorts also kept within limit.
func (r *Relaxation) WithSignLimit(sign int, limit model.Interval) Duals {
	side := r.newSideDuals()
	if r.Side != nil {
		*side = *r.Side
	}
	old := side.Signs[sign]
	side.Signs[sign] = model.Interval{Low: max(old.Low, limit.Low), High: min(old.High, limit.High)}
	return Duals{r.Lambda, side}
}

// SetDuals sets every multiplier.
func (r *Relaxation) SetDuals(duals Duals) {
	if duals.Side == r.Side {
		r.SetLambda(duals.Lambda)
		return
	}
	r.adoptDuals(duals)
	for j, state := range r.State {
		if state != Out {
			r.QP.SetCost(j, r.costOf(j))
			r.meter.Spend(8 * pace.Scalar)
		}
	}
}

// adoptDuals sets the multipliers, and leaves the QP's costs to the caller.
func (r *Relaxation) adoptDuals(duals Duals) {
	isNew := duals.Side != r.Side
	r.Duals, r.sqrtLambda = duals, math.Sqrt(duals.Lambda)
	if !isNew || r.Side == nil {
		return
	}
	if r.tally == nil {
		r.tally = r.Model.NewTally()
	}
	r.countPrice = model.Resize(r.countPrice, r.Model.Size())
	clear(r.countPrice)
	for c, price := range r.Side.Prices[firstCount:] {
		if price != 0 {
			for _, j := range r.Model.Counts[c].Items {
				r.countPrice[j] += price
			}
		}
	}
}

// IsPriced reports whether any side constraint has a multiplier.
func (r *Relaxation) IsPriced() bool {
	return r.Side != nil && slices.ContainsFunc(r.Side.Prices, func(price float64) bool { return price != 0 })
}

// limitOf is the range of the side constraint with the given index in Prices.
func (r *Relaxation) limitOf(i int) model.Interval {
	m, limit := r.Model, anyNumber
	switch {
	case i <= Shorts:
		return r.Side.Signs[i]
	case i == turnover && m.MaxExtraTrade != nil:
		limit.High = *m.MaxExtraTrade
	case i == gross && m.MaxGross != nil:
		limit.High = *m.MaxGross
	case i >= firstCount:
		count := &m.Counts[i-firstCount]
		limit.High = float64(count.Max)
		if count.Min > 0 {
			limit.Low = float64(count.Min)
		}
	}
	return limit
}

// pricedLimit is a multiplier times the end of its range that it enforces.
func pricedLimit(price float64, limit model.Interval) float64 {
	switch {
	case price > 0:
		return price * limit.High
	case price < 0:
		return price * limit.Low
	}
	return 0
}

// CountPrices are the multipliers of the model's counts, to read. They are nil if there are no side constraints.
func (r *Relaxation) CountPrices() []float64 {
	if r.Side == nil {
		return nil
	}
	return r.Side.Prices[firstCount:]
}
