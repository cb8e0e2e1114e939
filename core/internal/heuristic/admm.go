package heuristic

import (
	"math"

	"dashqp/core/internal/linalg"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/random"
	"dashqp/core/internal/relax"
)

// schedule steers one run of ADMM. Penalties are shares of a variance.
type schedule struct {
	steps int
	// The projection's penalty rises geometrically from first to last.
	first, last float64
	// smooth is the penalty of the quadratic's step.
	smooth  float64
	damping float64
	// blur is the width of the cut between chosen and other items at the start.
	blur float64
}

// admm is nonconvex ADMM. It alternates between the quadratic with its rows, and
// the projection on the box with at most k items, with a penalty for each half and
// a damped update. While the projection's penalty is low, its average approaches
// the convex relaxation; as the penalty rises, the selection stops changing.
type admm struct {
	*scaled
	meter *pace.Meter
	// factors is B: Σ's factors, then the rows. byItem is its transpose.
	factors, byItem *linalg.Singles
	gram, system    *linalg.Matrix
	rest            []float64
	rank            int
	every           []int

	// average is the damped projection, and dual the damped multiplier. Each is
	// also kept multiplied by B, which saves a dense product at every step.
	average, dual, averageB, dualB []float64
	gainB, side                    []float64

	exposure, pull, proposal, merit, contenders []float64
	chosen                                      []int
	chosenWeights, chosenB                      []float64
	cut                                         float64
}

func newADMM(s *scaled, meter *pace.Meter) *admm {
	p := s.Size()
	b, rest := lowRank(s.Model, s.rows.Rows, meter)
	n := b.Rows
	a := &admm{scaled: s, meter: meter, rest: rest, rank: n - s.rows.Rows, every: upTo(max(p, n))}
	for r := range s.rows.Rows {
		copy(b.Row(a.rank+r), s.rows.Row(r))
	}
	a.factors, a.byItem = linalg.NewSingles(b, meter.Spend), linalg.NewSingles(b.Transpose(), meter.Spend)
	a.gram, a.system = linalg.NewMatrix(n, n), linalg.NewMatrix(n, n)
	linalg.Gram(a.gram, b, meter.Spend)
	for _, v := range [...]*[]float64{&a.average, &a.dual, &a.pull, &a.proposal, &a.merit} {
		*v = make([]float64, p)
	}
	for _, v := range [...]*[]float64{&a.averageB, &a.dualB, &a.gainB, &a.side, &a.exposure, &a.chosenB} {
		*v = make([]float64, n)
	}
	linalg.MulVec(a.gainB, b, s.gain)
	return a
}

func upTo(n int) []int {
	items := make([]int, n)
	for i := range items {
		items[i] = i
	}
	return items
}

// stepWork is the cost of one step.
func (a *admm) stepWork() int {
	n := len(a.exposure)
	return (a.Size()+2*a.K)*n/2 + n*n + 5*a.Size()*pace.Scalar
}

// run iterates from the given weights on the given items, and a little noise.
// binding holds the side at which to keep each row, or NaN to ignore it. It
// returns weights, of which the largest are the selection, in its own memory.
func (a *admm) run(plan schedule, items []int, weights, binding []float64, stream *random.Stream) []float64 {
	clear(a.average)
	if !a.factorize(plan.smooth, binding) {
		return a.average
	}
	noise := math.Sqrt((linalg.Dot(a.gain, a.gain) + linalg.Dot(a.side, a.side)/float64(a.K)) / float64(a.Size()))
	for j := range a.dual {
		a.dual[j] = startNoise * noise * (stream.Float64() - 0.5)
	}
	for i, j := range items {
		a.average[j] = weights[i] * a.deviation[j]
	}
	a.cut = 0
	for step := range plan.steps {
		if step%refreshEvery == 0 {
			// Single precision lets the products drift.
			a.byItem.SumRows(a.averageB, a.every[:a.Size()], a.average)
			a.byItem.SumRows(a.dualB, a.every[:a.Size()], a.dual)
		}
		progress := float64(step) / float64(plan.steps)
		penalty := plan.first * math.Pow(plan.last/plan.first, progress)
		a.minimiseQuadratic(plan.smooth)
		a.propose(plan, penalty)
		a.project(plan.blur * (1 - progress))
		a.update(plan, penalty)
		a.meter.Spend(a.stepWork())
	}
	for j, d := range a.deviation {
		a.average[j] /= d
	}
	return a.average
}

func (a *admm) factorize(smooth float64, binding []float64) bool {
	copy(a.system.Data, a.gram.Data)
	for f := range a.system.Rows {
		ridge := smooth
		if r := f - a.rank; r >= 0 {
			ridge, a.side[f] = activeRowRidge, binding[r]*a.rowScale[r]
			if math.IsNaN(binding[r]) {
				ridge, a.side[f] = inactiveRowRidge, 0
			}
		}
		a.system.Row(f)[f] += ridge
	}
	return linalg.Cholesky(a.system, a.meter.Spend)
}

// minimiseQuadratic solves the smooth half in the space of the factors, and
// leaves B'·exposure in pull.
func (a *admm) minimiseQuadratic(smooth float64) {
	for f := range a.exposure {
		a.exposure[f] = smooth*(a.averageB[f]-a.side[f]) - a.dualB[f] + a.gainB[f]
	}
	linalg.SolveUpperTrans(a.system, a.exposure)
	linalg.SolveUpper(a.system, a.exposure)
	a.factors.SumRows(a.pull, a.every[:len(a.exposure)], a.exposure)
}

// propose finds each item's best weight and its merit, and does the part of the
// damped update that does not depend on which items are chosen.
func (a *admm) propose(plan schedule, penalty float64) {
	contenders, bar, give := a.contenders[:0], a.cut/4, 1/plan.smooth
	for j, pull := range a.pull {
		dual := a.gain[j] - pull
		change := dual - a.dual[j]
		point := a.average[j] + change*give
		push, curve := penalty*point+dual, penalty+a.rest[j]
		a.dual[j] += plan.damping * (change + penalty*point)
		a.average[j] *= 1 - plan.damping
		a.merit[j] = 0
		if push*push <= bar*curve && !a.Hold[j] {
			continue
		}
		z := a.allowed(j, push/curve)
		merit := z * (2*push - curve*z)
		if a.Hold[j] {
			merit = math.MaxFloat64
		}
		if merit > bar {
			a.proposal[j], a.merit[j] = z, merit
			contenders = append(contenders, -merit)
		}
	}
	a.contenders = contenders
}

// project chooses the k items of most merit, with a blurred edge.
func (a *admm) project(blur float64) {
	if len(a.contenders) > a.K {
		a.cut = -relax.SelectNth(a.contenders, a.K)
	} else {
		a.cut /= 4
	}
	a.chosen, a.chosenWeights = a.chosen[:0], a.chosenWeights[:0]
	width := blur * a.cut
	edge := a.cut - width/2
	for j, merit := range a.merit {
		if merit <= edge {
			continue
		}
		z := a.proposal[j]
		if merit < edge+width {
			z *= (merit - edge) / width
		}
		a.chosen, a.chosenWeights = append(a.chosen, j), append(a.chosenWeights, z)
	}
}

func (a *admm) update(plan schedule, penalty float64) {
	for i, j := range a.chosen {
		z := plan.damping * a.chosenWeights[i]
		a.average[j] += z
		a.dual[j] -= penalty * z
	}
	a.byItem.SumRows(a.chosenB, a.chosen, a.chosenWeights)
	for f, z := range a.chosenB {
		point := a.side[f]
		if f < a.rank {
			point = a.exposure[f]
		}
		change := plan.smooth * (point - a.averageB[f])
		a.dualB[f] += plan.damping * (change + penalty*(point-z))
		a.averageB[f] += plan.damping * (z - a.averageB[f])
	}
}
