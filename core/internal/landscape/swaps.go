package landscape

import (
	"cmp"
	"math"
	"slices"

	"dashqp/core/internal/linalg"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/problem"
)

// A swap drops one item of a choice and takes another.
type swap struct {
	drop, take int
	// value is a lower bound on the objective after the swap, until it is solved.
	value  float64
	solved bool
}

// swaps finds the best neighbours of a choice. It reads only the choice's rows of Σ and its diagonal.
type swaps struct {
	problem *problem.Problem
	choice  []int
	meter   *pace.Meter
	all     []swap
	// order lists all by rising first bounds.
	order []int
	// allowance is how many swaps one search may solve.
	allowance int
}

func newSwaps(p *problem.Problem, choice, droppable, takeable []int, meter *pace.Meter) *swaps {
	n := len(choice)
	s := &swaps{problem: p, choice: choice, meter: meter, allowance: max(swapWork/(n*n*(n+swapOverhead)), fewestSwapsSolved)}
	bound := s.bounds()
	for _, take := range takeable {
		ofDropping := bound(take)
		for _, drop := range droppable {
			at, _ := slices.BinarySearch(choice, drop)
			s.all = append(s.all, swap{drop: drop, take: take, value: ofDropping(at)})
		}
	}
	s.order = linalg.Every(len(s.all))
	slices.SortFunc(s.order, func(a, b int) int { return cmp.Or(cmp.Compare(s.all[a].value, s.all[b].value), a-b) })
	return s
}

// solveAmong is the least objective with the given items alone.
func solveAmong(p *problem.Problem, items []int, meter *pace.Meter) (*Relaxed, float64) {
	r := NewRelaxed(Dash, p.Among(items).Compile(meter), meter)
	return r, r.Value(nil, 0)
}

// best is the best of the wanted swaps, of which there is at least one. It is proven so
// unless the allowance ran out.
func (s *swaps) best(wanted func(drop, take int) bool) (best swap, proven bool) {
	left := s.allowance
	for _, i := range s.order {
		next := &s.all[i]
		switch {
		case !wanted(next.drop, next.take):
			continue
		case next.solved:
		case best.solved && next.value >= best.value:
			return best, true
		case left == 0:
			return best, false
		default:
			left--
			items := slices.Clone(s.choice)
			items[slices.Index(items, next.drop)] = next.take
			_, next.value = solveAmong(s.problem, items, s.meter)
			next.solved = true
		}
		if !best.solved || next.value < best.value {
			best = *next
		}
	}
	return best, true
}

// bounds gives a lower bound on the objective after taking an item and dropping the one at some place of the choice.
//
// Let z be the choice's weights, g the gradient of its Lagrangian and H = Σ + ρA'A for the equality rows A.
// A feasible step d raises the objective by at least g·d + d'Hd, in which the items that stay add
// nothing below 0 to g·d. Minimising over them, free of their box, leaves a parabola in the newcomer's
// weight. The bound is exact where only equality rows bind.
func (s *swaps) bounds() func(take int) func(at int) float64 {
	p, n := s.problem, len(s.choice)
	centre, value := solveAmong(p, s.choice, s.meter)
	rows, z := centre.model.Rows, centre.qp.X[:n]
	whole := p.Rows()
	entry := func(i, j int) float64 {
		h := p.Entry(i, j)
		for r := range rows {
			if rows[r].IsEquality() {
				h += rowStiffness * rows[r].Penalty * whole[r].Weights[i] * whole[r].Weights[j]
			}
		}
		return h
	}
	factor := linalg.NewMatrix(n, n)
	for a, i := range s.choice {
		for b, j := range s.choice {
			factor.Set(a, b, entry(i, j))
		}
		factor.Set(a, a, factor.At(a, a)+swapRidge*centre.model.Unit[a])
	}
	if math.IsInf(value, 0) || !linalg.Cholesky(factor, nil) {
		return func(int) func(int) float64 { return func(int) float64 { return math.Inf(-1) } }
	}
	inverse := linalg.NewMatrix(n, n)
	linalg.InverseFromCholesky(inverse, factor, nil)

	hedge := make([]float64, n)
	return func(take int) func(int) float64 {
		gradient := -p.Mu[take]
		for r := range rows {
			gradient += centre.qp.Multiplier[r] * whole[r].Weights[take]
		}
		for a, i := range s.choice {
			hedge[a] = entry(i, take)
			gradient += 2 * z[a] * p.Entry(i, take)
		}
		linalg.SolveUpperTrans(factor, hedge)
		unhedged := max(entry(take, take)-linalg.Dot(hedge, hedge), 0)
		linalg.SolveUpper(factor, hedge)
		lower, upper := problem.OfItem(p.Lower, take, math.Inf(-1)), problem.OfItem(p.Upper, take, math.Inf(1))
		s.meter.Spend(n * (n + 100*pace.Scalar))
		return func(at int) float64 {
			stiffness, w := 1/inverse.At(at, at), hedge[at]
			x := min(max((stiffness*w*z[at]-gradient/2)/(unhedged+stiffness*w*w), lower), upper)
			miss := x*w - z[at]
			if bound := value - centre.qp.Gradient[at]*z[at] + (gradient+unhedged*x)*x + stiffness*miss*miss; !math.IsNaN(bound) {
				return bound
			}
			return math.Inf(-1)
		}
	}
}
