package bnb

import (
	"math"

	"dashqp/core/internal/incumbent"
	"dashqp/core/internal/linalg"
	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/relax"
)

// enumerator tries every way to pick a node's last few items. Without the box a
// selection's optimum is a Cholesky pivot per pick, about a nanosecond for the
// last. That is a lower bound, and the few selections that pass it get a QP.
type enumerator struct {
	model     *model.Model
	pool      *incumbent.Pool
	meter     *pace.Meter
	selection *relax.Selection
	tighten   Tightener

	// items are the node's selected ones, then the undecided.
	items []int
	// picked is the selection in hand.
	picked []int
	// levels[i] is what is left of the quadratic after i picks, as its upper
	// triangle, with the slopes as an extra row.
	levels [mostPicks]linalg.Matrix
	pairs  linalg.Pairs
	// The first level is Σ plus factors[t] times the outer product of each row t of terms:
	// those of the equality rows, and then the pivots of the selected items. multiples is scratch.
	terms              linalg.Matrix
	factors, multiples []float64
	// bound is the lowest of any selection so far.
	bound float64
	// giveUpAt is the meter reading from which QPs are no longer affordable.
	giveUpAt int64
}

// enumerationWork estimates the cost of choosing picks of n items.
func enumerationWork(n, selected, picks int) float64 {
	if picks > mostPicks || picks >= n {
		return math.Inf(1)
	}
	choose := func(k int) float64 {
		ways := 1.0
		for i := range k {
			ways *= float64(n-i) / float64(i+1)
		}
		return ways
	}
	rows := selected
	if picks > 1 {
		rows += n / 2
	}
	work := float64(rows*(n+selected)*(pace.Scalar/2+selected/2)) + pairWork*choose(picks) + 6*pace.Scalar*choose(picks-1)
	if picks > 2 {
		work += 20 * pace.Scalar * choose(picks-2)
	}
	return work
}

// run reports whether it covered the node within the given work. If so, bound
// holds for the node.
func (e *enumerator) run(r *relax.Relaxation, work int64) bool {
	e.items = e.items[:0]
	for j, state := range r.State {
		if state.Selected() {
			e.items = append(e.items, j)
		}
	}
	e.picked = append(e.picked[:0], e.items...)
	selected := len(e.items)
	for j, state := range r.State {
		if state == relax.Free {
			e.items = append(e.items, j)
		}
	}
	e.bound, e.giveUpAt = e.pool.Objective, e.meter.Spent()+work
	value, ok := e.prepare(r.QP.Multiplier, selected, r.Remaining)
	return ok && e.descend(0, selected, r.Remaining, value)
}

// prepare writes the Lagrangian of the items as x'Sx + 2·slope·x + value, and
// eliminates the selected ones. It leaves the diagonal in pairs.Curve.
func (e *enumerator) prepare(multipliers []float64, selected, picks int) (value float64, ok bool) {
	m, n, p := e.model, len(e.items), &e.pairs
	for _, v := range [...]*[]float64{&p.Link, &p.Slope, &p.Curve, &p.Lean, &p.Inverse, &p.Step, &p.Need} {
		*v = model.Resize(*v, n+linalg.PairPadding)
		clear(*v)
	}
	for level := range max(1, picks-2) {
		model.Reshape(&e.levels[level], n+1, n+linalg.PairPadding)
		for i := range n * min(1, picks-1) {
			clear(e.levels[level].Row(i)[n:])
		}
	}
	s, rows := &e.levels[0], n
	if picks == 1 {
		rows = selected
	}
	slope, curve := s.Row(n)[:n], p.Curve
	value = m.Offset
	for i, j := range e.items {
		slope[i], curve[i] = -m.Mu[j]/2, m.Variance[j]
	}
	model.Reshape(&e.terms, len(m.Rows)+selected, n)
	e.factors = e.factors[:0]
	for r := range m.Rows {
		value += e.addRow(&m.Rows[r], multipliers[r])
	}
	value -= e.chargeRounding(multipliers)
	for i := range selected {
		if !(curve[i] > 0) {
			return 0, false
		}
		pivot := e.terms.Row(len(e.factors))
		e.formRow(pivot, i)
		e.factors = append(e.factors, -1/curve[i])
		value -= slope[i] * slope[i] / curve[i]
		linalg.Axpy(-slope[i]/curve[i], pivot[i+1:], slope[i+1:])
		for l := i + 1; l < n; l++ {
			curve[l] -= pivot[l] * pivot[l] / curve[i]
		}
	}
	for i := selected; i < rows; i++ {
		e.formRow(s.Row(i)[:n], i)
	}
	for l := n; l < len(curve); l++ {
		curve[l] = 1
	}
	return value, !math.IsNaN(value)
}

// formRow writes row i of S from the diagonal on. It adds all the terms while the row is in the cache.
func (e *enumerator) formRow(row []float64, i int) {
	n, count := len(e.items), len(e.factors)
	work := e.model.Column(row[i:], e.items[i], e.items[i:])
	e.multiples = model.Resize(e.multiples, count)
	for t, factor := range e.factors {
		e.multiples[t] = factor * e.terms.At(t, i)
	}
	linalg.AddMulTransVec(row[i:], &linalg.Matrix{Rows: count, Cols: n - i, Stride: n, Data: e.terms.Data[min(i, count*n):]}, e.multiples)
	row[i] = e.pairs.Curve[i]
	e.meter.Spend(work + count*((n-i)/2+2*pace.Scalar))
}

// chargeRounding lowers the diagonal, and returns how far to lower
// the constant, so that the rounding of the elimination cannot raise a bound.
//
// A selection's bound is the last pivot of the Cholesky factorisation of the
// bordered matrix [S slope; slope' value], of order k + 1. The computed pivots are
// exact for entries that are off by γ·√(SᵢᵢSⱼⱼ), and such a matrix of errors is
// less than (k + 1)·γ·diag(S). So every diagonal entry, the constant's terms
// included, gives up twice that share η.
//
// The spare half pays for forming the slopes. Their error δⱼ ≤ γ·Σᵢ|νᵢaᵢⱼ|/2 can be
// large beside them where rows depend on each other, and 2δⱼ|xⱼ| ≤ ηSⱼⱼxⱼ² + δⱼ²/ηSⱼⱼ.
func (e *enumerator) chargeRounding(multipliers []float64) (charge float64) {
	m, curve := e.model, e.pairs.Curve
	gamma := m.RiskRounding(m.K + 2*len(m.Rows))
	eta := float64(m.K+1) * gamma
	constantTerms := math.Abs(m.Offset)
	for r := range m.Rows {
		row := &m.Rows[r]
		side := row.LargestSide()
		constantTerms += math.Abs(multipliers[r]) * side
		if row.IsEquality() {
			constantTerms += equalityStiffness * row.Penalty * side * side
		}
	}
	for i, j := range e.items {
		slopeError := 0.0
		for r, nu := range multipliers {
			slopeError += gamma / 2 * math.Abs(nu*m.Rows[r].Weights[j])
		}
		if slopeError > 0 {
			charge += slopeError * slopeError / (eta * curve[i])
		}
		curve[i] *= 1 - 2*eta
	}
	return charge + 2*eta*constantTerms
}

// addRow adds a row's multiplier term, and for an equality its squared residual,
// to the first level. It returns the constant part.
func (e *enumerator) addRow(row *model.Row, nu float64) float64 {
	side, stiffness := row.Min, 0.0
	switch {
	case row.IsEquality():
		stiffness = equalityStiffness * row.Penalty
	case nu > 0:
		side = row.Max
	case nu == 0:
		return 0
	}
	n, weights := len(e.items), e.terms.Row(len(e.factors))
	for i, j := range e.items {
		weights[i] = row.Weights[j]
		e.pairs.Curve[i] += stiffness * weights[i] * weights[i]
	}
	linalg.Axpy(nu/2-stiffness*side, weights, e.levels[0].Row(n))
	if stiffness > 0 {
		e.factors = append(e.factors, stiffness)
	}
	e.meter.Spend(n * pace.Scalar)
	return side * (stiffness*side - nu)
}

// eliminate writes the Schur complement of variable i.
func (e *enumerator) eliminate(to, from *linalg.Matrix, i int) {
	n := len(e.items)
	pivot := from.Row(i)[:n]
	for j := i + 1; j < n; j++ {
		linalg.AddScaled(to.Row(j)[j:], from.Row(j)[j:], -pivot[j]/pivot[i], pivot[j:])
	}
	linalg.AddScaled(to.Row(n)[i+1:], from.Row(n)[i+1:], -from.At(n, i)/pivot[i], pivot[i+1:])
	e.meter.Spend((n - i) * (n - i + 5*pace.Scalar))
}

// descend makes the remaining picks from the items at first and after.
func (e *enumerator) descend(level, first, picks int, value float64) bool {
	s, n, p := &e.levels[level], len(e.items), &e.pairs
	slope := s.Row(n)
	if picks <= 2 {
		copy(p.Slope, slope[:n])
		return e.finish(s, first, picks, value)
	}
	depth := len(e.picked)
	for i := first; i <= n-picks; i++ {
		pivot := s.Row(i)
		if !(pivot[i] > 0) {
			return false
		}
		e.picked = append(e.picked[:depth], e.items[i])
		inverse := 1 / pivot[i]
		after := value - slope[i]*slope[i]*inverse
		if picks > 3 {
			e.eliminate(&e.levels[level+1], s, i)
			if !e.descend(level+1, i+1, picks-1, after) {
				return false
			}
			continue
		}
		// The third pick from the end is applied inside the scan of the pairs.
		for l := i + 1; l < n; l++ {
			link := pivot[l]
			lean := link * inverse
			p.Link[l], p.Lean[l], p.Slope[l], p.Curve[l] = link, lean, slope[l]-lean*slope[i], s.Data[l*s.Stride+l]-lean*link
		}
		if !e.finish(s, i+1, 2, after) {
			return false
		}
	}
	e.picked = e.picked[:depth]
	return true
}

// finish tries the last one or two picks.
func (e *enumerator) finish(s *linalg.Matrix, first, picks int, value float64) bool {
	n, p := len(e.items), &e.pairs
	need := value - e.pool.Objective
	for j := first; j < n; j++ {
		inverse := 1 / p.Curve[j]
		step := p.Slope[j] * inverse
		left := need - step*p.Slope[j]
		p.Inverse[j], p.Step[j], p.Need[j] = inverse, step, left
		if (inverse > 0 && left > 0) || (picks == 1 && e.check(j)) {
			continue
		}
		return false
	}
	e.meter.Spend((n - first) * (6*pace.Scalar + (picks-1)*(n-first)*pairWork/2))
	p.S = *s
	if picks == 1 || !p.AnyExcess(first, n-1, n) {
		return true
	}
	for j := first; j < n-1; j++ {
		if !p.AnyExcess(j, j+1, n) {
			continue
		}
		e.meter.Spend(2 * n * pace.Scalar)
		for l := j + 1; l < n; l++ {
			if !(p.Excess(j, l) <= 0) && !e.check(j, l) {
				return false
			}
		}
	}
	return true
}

// check solves the QP of the picked items with the given last ones, and reports
// whether that settles them.
func (e *enumerator) check(last ...int) bool {
	if e.meter.Spent() > e.giveUpAt {
		return false
	}
	depth := len(e.picked)
	for _, i := range last {
		e.picked = append(e.picked, e.items[i])
	}
	bound := e.selection.Bound(e.model, e.picked, nil, "enumeration")
	if bound < e.pool.Cutoff() && e.tighten != nil {
		tight, _ := e.tighten(e.model.OriginsOf(e.picked), make([]relax.State, len(e.picked)), e.meter)
		bound = max(bound, tight)
	}
	e.picked, e.bound = e.picked[:depth], min(e.bound, bound)
	return bound >= e.pool.Cutoff()
}
