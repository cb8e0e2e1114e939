package qp

import (
	"math"
	"slices"

	"dashqp/core/internal/linalg"
	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
)

// Solve moves from the current point to the optimum.
func (s *Solver) Solve() Status {
	status := s.iterate()
	if (status == Optimal || status == Stalled) && s.multipliersCancel() {
		// From a feasible point and no centre, the penalty finds the smallest multipliers.
		clear(s.centre)
		status = s.iterate()
	}
	if status == Infeasible {
		// These multipliers are huge, and would swamp the next solve's gradient.
		clear(s.centre)
	}
	// A multiplier that pulls towards a row's open side, however weakly, would
	// make a bound infinite.
	for _, r := range s.slackRow {
		row, nu := &s.model.Rows[r], s.Multiplier[r]
		if nu > 0 && math.IsInf(row.Max, 0) || nu < 0 && math.IsInf(row.Min, 0) {
			s.Multiplier[r], s.centre[r] = 0, 0
			s.addRowsToGradient()
		}
	}
	return status
}

func (s *Solver) iterate() Status {
	if s.updates > mostUpdates {
		s.refactor()
	}
	if s.moved {
		s.evaluate()
	}
	s.releaseInteriorSlacks()
	refinements, idle, previous := 0, 0, math.Inf(1)
	for round := 1; round < 10*len(s.X)+100; round++ {
		before, scale := s.Magnitude, s.Quadratic
		flat := s.descend()
		s.evaluate()
		missed := s.rowError()
		if missed < nearlyFeasible {
			copy(s.centre, s.Multiplier)
		}
		s.addRowsToGradient()
		s.Drifting = flat && s.Magnitude > farOut*s.naturalMagnitude()
		if s.Drifting && s.Magnitude > rayGrowth*before {
			return Unbounded
		}
		if round%reportEvery == 0 && s.OnRound != nil && s.OnRound() {
			return Interrupted
		}
		// Rounding can make a variable enter and leave for ever without a move.
		idle++
		if s.Magnitude != before || s.Quadratic != scale {
			idle = 0
		}
		if idle < 4+2*s.rows.Rows && s.releaseViolators() {
			refinements, previous = 0, math.Inf(1)
			continue
		}
		worst := max(s.stationarityError(), missed*s.Tolerance/rowTolerance(s.Tolerance))
		if worst <= s.Tolerance {
			return Optimal
		}
		refinements++
		if refinements == 3 && s.updates > 0 {
			s.refactor()
		} else if refinements > mostRefinements || refinements > 1 && worst > stallRatio*previous {
			return stalledStatus(missed)
		}
		previous = worst
		copy(s.centre, s.Multiplier)
	}
	return Stalled
}

func rowTolerance(tolerance float64) float64 {
	if tolerance >= Loose {
		return looseRows
	}
	return tolerance
}

func stalledStatus(missed float64) Status {
	if missed > infeasibleResidual {
		return Infeasible
	}
	return Stalled
}

// naturalMagnitude is what μ or a row would cause on a well-conditioned Σ.
func (s *Solver) naturalMagnitude() float64 {
	pull := 0.0
	for r := range s.model.Rows {
		row := &s.model.Rows[r]
		pull = max(pull, max(row.Min, -row.Max)*math.Sqrt(row.Penalty))
	}
	for _, j := range s.free {
		if j < s.model.Size() {
			pull = max(pull, math.Abs(s.model.Mu[j])/s.sqrtDiagonal[j])
		}
	}
	return pull
}

// evaluate recomputes everything that depends on X alone.
func (s *Solver) evaluate() {
	p := s.model.Size()
	s.support = linalg.NonZeros(s.support, s.X[:p])
	x, smooth, weights := s.X, s.smooth, s.weights[:len(s.support)]
	for i, j := range s.support {
		weights[i] = 2 * x[j]
	}
	work := s.model.Multiply(smooth[:p], s.support, weights)
	clear(smooth[p:])
	quadratic, magnitude := 0.0, 0.0
	for i, j := range s.support {
		smooth[j] += s.diag[j] * weights[i]
		quadratic += smooth[j] * weights[i]
		magnitude += math.Abs(weights[i]) * s.sqrtDiagonal[j]
	}
	s.Quadratic, s.Magnitude = quadratic/4, magnitude/2
	linalg.Axpy(-1, s.model.Mu, s.smooth)
	for r := range s.Residual {
		s.Residual[r] = linalg.Dot(s.X, s.rows.Row(r)) - s.side[r]
	}
	if s.PreciseRows {
		s.evaluateRowsPrecisely()
	}
	s.moved = false
	s.meter.Spend(work + 6*p + (2*len(weights)+30)*pace.Scalar)
}

func (s *Solver) evaluateRowsPrecisely() {
	weights := s.weights[:len(s.support)]
	for i, j := range s.support {
		weights[i] = s.X[j]
	}
	sides := slices.Clone(s.side)
	for i, r := range s.slackRow {
		sides[r] = s.X[s.model.Size()+i]
	}
	for r, side := range sides {
		s.Residual[r] = s.model.Rows[r].Excess(s.support, weights, side)
	}
}

// multipliersCancel reports whether the rows' terms in the free variables'
// gradients are far larger than their sums. Dependent rows allow that, and a spell
// of unmet rows causes it.
func (s *Solver) multipliersCancel() bool {
	if s.rows.Rows < 2 {
		return false
	}
	terms, net := 0.0, 0.0
	for _, j := range s.free {
		sum := 0.0
		for r, nu := range s.Multiplier {
			term := nu * s.rows.At(r, j) / s.sqrtDiagonal[j]
			sum, terms = sum+term, terms+math.Abs(term)
		}
		net += math.Abs(sum)
	}
	return terms > mostCancellation*(net+s.Magnitude)
}

func (s *Solver) addRowsToGradient() {
	for i, r := range s.slackRow {
		if s.freeIndex[s.model.Size()+i] >= 0 {
			s.Multiplier[r], s.centre[r] = 0, 0
		}
	}
	copy(s.Gradient, s.smooth)
	for r, nu := range s.Multiplier {
		linalg.Axpy(nu, s.rows.Row(r), s.Gradient)
	}
}

// rowError is the largest residual as a share of the terms in its row.
func (s *Solver) rowError() float64 {
	worst := 0.0
	for r, e := range s.Residual {
		if e == 0 {
			continue
		}
		row := &s.model.Rows[r]
		size := s.Magnitude/math.Sqrt(row.Penalty) + row.LargestSide()
		// Magnitude can dwarf the row when variances differ wildly.
		if most := rowSizePerTolerance * row.Tolerance; size > most {
			size = min(size, max(most, min(s.RowSize(r), model.MostRowCancellation*row.LargestSide())))
		}
		worst = max(worst, math.Abs(e)/size)
	}
	return worst
}

func (s *Solver) stationarityError() float64 {
	worst := 0.0
	for i, j := range s.free {
		slope := s.pieces[i].derivative(s.X[j])
		miss, scale := math.Abs(s.Gradient[j]+slope), s.GradientScale(j)+math.Abs(slope)
		if !(miss <= worst*scale) {
			worst = miss / scale
		}
	}
	return worst
}

// candidate is a fixed variable that would lower the objective by moving.
type candidate struct {
	variable int
	up       bool
	gain     float64
}

// releaseViolators frees the few fixed variables that gain most, and reports
// whether there were any. Several at once save gradient evaluations.
func (s *Solver) releaseViolators() bool {
	room := min(2+len(s.free)/12, model.LargestSquare-len(s.free))
	if room <= 0 {
		return false
	}
	best := s.entering[:0]
	least := 0.0
	linalg.Outside(s.column, s.Gradient, s.floor, s.ceiling)
	violators := linalg.NonZeros(s.violators, s.column)
	for _, j := range violators {
		gain, up := s.column[j]/2, s.Gradient[j] < s.floor[j]
		if !(gain > least*s.sqrtDiagonal[j]) || gain <= s.Tolerance*s.GradientScale(j) {
			continue
		}
		best = insertCandidate(best, candidate{j, up, gain / s.sqrtDiagonal[j]}, room)
		if len(best) == room {
			least = best[room-1].gain
		}
	}
	s.entering = best
	s.meter.Spend(5*len(s.X) + (len(violators)+10)*pace.Scalar)
	for _, c := range best {
		s.release(c.variable, s.cost[c.variable].pieceAt(s.X[c.variable], c.up))
	}
	return len(best) > 0
}

// insertCandidate keeps the room largest gains, in falling order.
func insertCandidate(best []candidate, c candidate, room int) []candidate {
	if len(best) < room {
		best = append(best, c)
	}
	at := len(best) - 1
	for ; at > 0 && best[at-1].gain < c.gain; at-- {
		best[at] = best[at-1]
	}
	best[at] = c
	return best
}

// setOptimalRange records the range of gradients in which fixed variable j meets the KKT conditions.
func (s *Solver) setOptimalRange(j int) {
	cost, z := &s.cost[j], s.X[j]
	floor, ceiling := -open, open
	if z < cost.Upper {
		floor = -cost.slopeUp(z)
	}
	if z > cost.Lower {
		ceiling = -cost.slopeDown(z)
	}
	s.floor[j], s.ceiling[j] = floor, ceiling
}

// releaseInteriorSlacks frees the slacks that are fixed off their bounds, as
// they are at the start. Each would hold its row as an equality.
func (s *Solver) releaseInteriorSlacks() {
	for j := s.model.Size(); j < len(s.X); j++ {
		if cost, z := &s.cost[j], s.X[j]; s.freeIndex[j] < 0 && z > cost.Lower && z < cost.Upper {
			s.release(j, cost.pieceAt(z, true))
		}
	}
}
