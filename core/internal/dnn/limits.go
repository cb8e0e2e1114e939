package dnn

import (
	"math"

	"dashqp/core/internal/linalg"
	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
)

// limits holds a node's products of linear limits. Each is a form in y that is not negative
// where y is feasible, so any multiple of it may be taken from the cost.
type limits struct {
	cuts []cut
	// sides has a row h of unit length for each of the form's: yᵢ·h'y ≥ 0 for every i.
	sides linalg.Matrix
	// steps are the sides' step sizes, sideTerms the largest terms of each hᵢ/aᵢ, and lengths what each was divided by.
	steps, sideTerms, lengths []float64
	// curvatures divide each price's step. They are 0 until they are measured.
	curvatures linalg.Matrix
	// sum is L, the sum of those multiples. The terms of Lᵢⱼ are at most terms·aᵢaⱼ together.
	sum   linalg.Matrix
	terms float64
	// linear is scratch.
	linear []float64
}

// cut is square·yᵢ² + linear·yᵢ + constant, for the item at a position. Its multiplier is at most most.
type cut struct {
	kind, at                       int
	square, linear, constant, most float64
}

// The kinds of cut are the first rows of an iterate's prices. The sides' rows follow.
const (
	boxCut = iota
	minimumBuyCut
	tradeCut
	cutKinds
)

func (l *limits) exist() bool { return len(l.cuts) > 0 || l.sides.Rows > 0 }

// loadLimits lists the products for the node's items.
func (r *Relaxation) loadLimits() {
	l, f, n := &r.limits, r.form, len(r.items)
	l.cuts, l.terms, l.linear = l.cuts[:0], 0, model.Resize(l.linear, n)
	for i, j := range r.items {
		item, least := f.items[j], 0.0
		if !r.isFree[i] {
			least = item.least
		} else if item.least > 0 {
			l.cuts = append(l.cuts, cut{minimumBuyCut, i, 1, -item.least, 0, math.Inf(1)})
		}
		if most := min(item.most, 1/r.a[i]); least > 0 || most*r.a[i] < uselessCap {
			l.cuts = append(l.cuts, cut{boxCut, i, -1, least + most, -least * most, math.Inf(1)})
		}
		if item.kink > 0 {
			// This one may be negative, but the cost of trading that the form lacks makes up for that.
			l.cuts = append(l.cuts, cut{tradeCut, i, 0, -1, item.current, item.kink})
		}
	}
	r.loadSides()
	r.prices.Reset(cutKinds+len(f.sides), n)
	l.sum.Reset(n, n)
	r.meter.Spend(n * (len(f.sides) + 4) * 2 * pace.Scalar)
}

// improvePrices takes a gradient step in the dual of the last projection.
func (r *Relaxation) improvePrices() {
	l, n := &r.limits, len(r.a)
	linalg.MulVec(l.linear, &r.lifted, r.a)
	length := linalg.Dot(r.a, r.a)
	for _, c := range l.cuts {
		value := c.square*r.lifted.At(c.at, c.at) + c.linear*l.linear[c.at] + c.constant
		price := r.prices.At(c.kind, c.at) - cutStep*value/(c.square*c.square+c.linear*c.linear*length/2)
		r.prices.Set(c.kind, c.at, min(max(price, 0), c.most*r.scale))
	}
	r.improveSidePrices()
	r.meter.Spend((1+l.sides.Rows)*n*n + 4*len(l.cuts)*pace.Scalar)
}

// sumLimits forms L from the prices.
func (r *Relaxation) sumLimits() {
	l, n := &r.limits, len(r.a)
	clear(l.sum.Data)
	clear(l.linear)
	constant := 0.0
	l.terms = 0
	for _, c := range l.cuts {
		price, a := r.prices.At(c.kind, c.at), r.a[c.at]
		l.sum.Row(c.at)[c.at] += price * c.square
		l.linear[c.at] += price * c.linear
		constant += price * c.constant
		l.terms += price * (math.Abs(c.square)/(a*a) + math.Abs(c.linear)/a + math.Abs(c.constant))
	}
	if l.terms > 0 {
		linalg.Axpy(constant, r.a, l.linear)
		r.addProduct(l.linear, r.a)
	}
	for s, terms := range l.sideTerms {
		prices, largest := r.prices.Row(cutKinds+s), 0.0
		for i, price := range prices {
			largest = max(largest, math.Abs(price)/r.a[i])
		}
		if largest != 0 {
			r.addProduct(prices, l.sides.Row(s))
			l.terms += largest * terms
		}
	}
	r.meter.Spend(n*n + (4*len(l.cuts)+2*n*l.sides.Rows)*pace.Scalar)
}

// addProduct adds (u'y)(v'y) to L.
func (r *Relaxation) addProduct(u, v []float64) {
	for i := range u {
		row := r.limits.sum.Row(i)
		linalg.Axpy(u[i]/2, v, row)
		linalg.Axpy(v[i]/2, u, row)
	}
	r.meter.Spend(len(u) * (3*len(u) + 4*pace.Scalar))
}

// item holds the limits on one entry of y.
type item struct {
	// least is its minimum buy, and most its cap.
	least, most float64
	// Trading costs kink more for each unit above current than its tangent at 0 does.
	current, kink float64
}

// addItems restates the limits on m's items for y, of which a unit is the weight whole·a.
func (f *form) addItems(m *model.Model, whole []float64) {
	for j, a := range f.a {
		unit := whole[j] * a
		limits := item{least: m.MinBuy[j] / unit, most: m.Upper[j] / unit}
		if m.CurrentOf(j) > 0 {
			limits.current, limits.kink = m.Current[j]/unit, 2*m.TradeCostOf(j)*unit
		}
		f.items = append(f.items, limits)
	}
}

// mostSelected is how many more items the budget has room for at their minimum buys, if that
// is below remaining. It errs high, and is at least 2.
func (r *Relaxation) mostSelected(remaining int) float64 {
	room, least := 1+budgetSlack, math.Inf(1)
	for i, j := range r.items {
		if share := r.form.items[j].least * r.a[i]; r.isFree[i] {
			least = min(least, share)
		} else {
			room -= share
		}
	}
	if least*float64(remaining) <= room {
		return float64(remaining)
	}
	return max(2, math.Floor(room/least))
}
