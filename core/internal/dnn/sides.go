package dnn

import (
	"cmp"
	"math"
	"slices"

	"dashqp/core/internal/linalg"
	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/qp"
	"dashqp/core/internal/relax"
)

// side is weights'y ≥ 0, or = 0: sign times a row of the model, less its limit. The terms
// of weight j are at most terms·aⱼ.
type side struct {
	weights     []float64
	terms, sign float64
	row         int
	isEquality  bool
}

// addSides restates m's other rows for y, of which a unit is the weight whole·a.
func (f *form) addSides(m *model.Model, budget *model.Row, whole []float64) {
	add := func(i int, sign, limit float64) {
		row := &m.Rows[i]
		s := side{weights: make([]float64, len(f.a)), isEquality: row.IsEquality(), row: i, sign: sign}
		for j, a := range f.a {
			s.weights[j] = sign * (row.Weights[j]*whole[j] - limit) * a
			s.terms = max(s.terms, math.Abs(row.Weights[j]*whole[j])+math.Abs(limit))
		}
		if !math.IsInf(limit, 0) && slices.Min(s.weights) < -leastSide*s.terms && len(f.sides) < mostSides {
			f.sides = append(f.sides, s)
		}
	}
	for i := range m.Rows {
		row := &m.Rows[i]
		if row != budget {
			add(i, 1, row.Min)
		}
		if !row.IsEquality() {
			add(i, -1, row.Max)
		}
	}
}

// loadSides restates the sides for the node's items.
func (r *Relaxation) loadSides() {
	l, f, n := &r.limits, r.form, len(r.items)
	l.sides.Reset(len(f.sides), n)
	l.curvatures.Reset(len(f.sides), n)
	for _, v := range [...]*[]float64{&l.steps, &l.sideTerms, &l.lengths} {
		*v = model.Resize(*v, len(f.sides))
	}
	for s, side := range f.sides {
		h := l.sides.Row(s)
		for i, j := range r.items {
			h[i] = side.weights[j]
		}
		length := max(linalg.Norm(h), leastSide*side.terms)
		linalg.Scale(1/length, h)
		l.sideTerms[s], l.lengths[s] = side.terms/length, length
	}
	for s := range l.steps {
		// Sides that point the same way share a step, by Gershgorin's bound.
		overlap := 0.0
		for other := range l.steps {
			overlap += math.Abs(linalg.Dot(l.sides.Row(s), l.sides.Row(other)))
		}
		l.steps[s] = sideStep / max(overlap, 1)
	}
}

// priceSides starts each side at its row's multiplier in the node's QP. Prices in proportion
// to a are that one multiplier, since a'y = 1. From 0, ADMM takes too long to find it.
func (r *Relaxation) priceSides(node *relax.Relaxation) {
	for s, side := range r.form.sides {
		price := -side.sign * node.QP.Multiplier[side.row]
		if node.Status == qp.Optimal && (side.isEquality || price > 0) {
			linalg.Axpy(price*r.scale*r.limits.lengths[s], r.a, r.prices.Row(cutKinds+s))
		}
	}
}

// measureCurvatures finds how strongly each price moves its own product. It does so only
// through the entries of Y that are not 0, which may hold little of the side's length.
func (r *Relaxation) measureCurvatures() {
	l, n := &r.limits, len(r.a)
	for s := range l.steps {
		h := l.sides.Row(s)
		for i := range n {
			sum := 0.0
			for j, y := range r.lifted.Row(i) {
				if y > 0 {
					sum += h[j] * h[j]
				}
			}
			l.curvatures.Set(s, i, max(sum, leastCurvature))
		}
		r.meter.Spend(n * n * pace.Scalar / 3)
	}
}

// improveSidePrices takes a gradient step in the prices of the sides, scaled by their curvatures.
func (r *Relaxation) improveSidePrices() {
	l := &r.limits
	for s, side := range r.form.sides {
		prices, curvatures := r.prices.Row(cutKinds+s), l.curvatures.Row(s)
		linalg.MulVec(l.linear, &r.lifted, l.sides.Row(s))
		for i, slope := range l.linear {
			prices[i] -= l.steps[s] * slope / cmp.Or(curvatures[i], 1)
		}
		if !side.isEquality {
			linalg.SplitSigns(prices, l.linear)
		}
	}
}
