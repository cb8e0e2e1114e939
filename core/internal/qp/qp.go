// Package qp solves convex quadratic programmes by a primal active-set method:
//
//	minimise x'(Σ + diag)x − μ'x + Σⱼ costⱼ(xⱼ)   subject to the model's rows.
//
// A variable is fixed, or free on one piece of its [Cost]. The solver keeps the
// Cholesky factor of the free variables' Hessian and updates it in O(n²) as they
// come and go, so a solve after a small change takes a few such updates.
//
// Three small regularisations remove every special case. The rows' squares join
// the Hessian, which makes it definite wherever the problem has a unique answer.
// A small ridge on the diagonal turns a flat direction into a long step that a bound
// stops. And the rows are enforced by the proximal method of multipliers with a
// very stiff penalty, so no first phase is
// needed and a working set may lack rank. Each is undone by iterating on the true
// residuals.
package qp

import (
	"math"

	"dashqp/core/internal/linalg"
	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
)

// Status says how a solve ended. Callers that prune must check X and Multiplier
// for themselves, whatever the status.
type Status int

const (
	// Optimal means that the KKT conditions hold to Tolerance.
	Optimal Status = iota
	// Infeasible means that the rows were not met. Multiplier points along a
	// certificate of that.
	Infeasible
	// Unbounded means that the objective falls along a flat direction, and X is
	// far out on it.
	Unbounded
	// Stalled means that rounding or the iteration limit ended the solve.
	Stalled
	// Interrupted means that OnRound ended the solve.
	Interrupted
)

// Solver holds a problem and its current point. Its variables are the items,
// then one slack for each inequality row.
type Solver struct {
	// X is the current point.
	X []float64
	// Multiplier holds each row's ν in the Lagrangian f + ν·(Weights·x − side).
	Multiplier []float64
	// Gradient is that Lagrangian's, without the costs. At a variable on a plain
	// box it is the bound's multiplier, positive at the lower bound.
	Gradient []float64
	// Residual is by how much X misses each row.
	Residual []float64
	// Quadratic is x'(Σ + diag)x.
	Quadratic float64
	// Magnitude is Σ|xⱼ|·√Hⱼⱼ. Its square scales the rounding in Quadratic.
	Magnitude float64
	// Drifting is set if X is far out and still sliding along a flat direction. A
	// real slope can then hide in the rounding of Gradient.
	Drifting bool
	// Tolerance is the stationarity required, as a share of [Solver.GradientScale].
	Tolerance float64
	// PreciseRows sums Residual in twice the precision, for weights that all but cancel.
	PreciseRows bool
	// OnRound, if set, is called now and then during a long solve, with the
	// fields above current. It returns true to end the solve.
	OnRound func() bool

	model *model.Model
	meter *pace.Meter
	diag  []float64
	cost  []Cost
	// rows·X = side, where an inequality's slack has the coefficient −1.
	rows           linalg.Matrix
	side, softness []float64
	slackRow       []int
	// sqrtDiagonal is √Hⱼⱼ, each variable's natural scale.
	sqrtDiagonal []float64
	// A fixed variable violates the KKT conditions unless floor ≤ Gradient ≤ ceiling.
	floor, ceiling []float64

	working
	// centre is the multiplier at which the augmented Lagrangian is centred.
	centre, multiplierStep []float64
	// smooth is Gradient without the rows. It is stale while moved is set.
	smooth []float64
	moved  bool
	scratch
}

// New returns a solver that charges its work to meter. Load gives it a problem.
func New(meter *pace.Meter) *Solver { return &Solver{meter: meter} }

// Load starts afresh on m at x = 0, with the model's box as the costs. It keeps
// diag, which has an entry for each item, and reuses the solver's memory.
func (s *Solver) Load(m *model.Model, diag []float64) {
	s.model, s.diag, s.Tolerance, s.PreciseRows = m, diag, Loose, false
	s.slackRow = s.slackRow[:0]
	for r := range m.Rows {
		if !m.Rows[r].IsEquality() {
			s.slackRow = append(s.slackRow, r)
		}
	}
	p, rows := m.Size(), len(m.Rows)
	n := p + len(s.slackRow)
	for _, v := range [...]*[]float64{&s.X, &s.Gradient, &s.smooth, &s.sqrtDiagonal, &s.floor, &s.ceiling} {
		*v = zeroed(*v, n)
	}
	for _, v := range [...]*[]float64{&s.Multiplier, &s.Residual, &s.centre, &s.multiplierStep, &s.side, &s.softness} {
		*v = zeroed(*v, rows)
	}
	s.cost = model.Resize(s.cost, n)
	for j := range p {
		s.cost[j] = Cost{Lower: m.Lower[j], Upper: m.Upper[j]}
	}
	s.loadRows()
	for j := range n {
		s.setOptimalRange(j)
	}
	s.working.reset(n, rows)
	s.scratch.reset(n, rows)
	s.moved = true
	s.meter.Spend(n * (4 + 2*rows) * pace.Scalar)
}

func zeroed(v []float64, n int) []float64 {
	v = model.Resize(v, n)
	clear(v)
	return v
}

func (s *Solver) loadRows() {
	m, p := s.model, s.model.Size()
	model.Reshape(&s.rows, len(m.Rows), len(s.X))
	clear(s.rows.Data)
	for r := range m.Rows {
		copy(s.rows.Row(r), m.Rows[r].Weights)
		s.side[r] = m.Rows[r].Min
	}
	for i, r := range s.slackRow {
		row := &m.Rows[r]
		s.rows.Set(r, p+i, -1)
		s.side[r] = 0
		s.cost[p+i] = Cost{Lower: row.Min, Upper: row.Max}
		s.X[p+i] = clamp(0, row.Min, row.Max)
	}
	for j := range s.sqrtDiagonal {
		h := 0.0
		if j < p {
			h = 2 * (m.Unit[j] + clamp(s.diag[j], 0, math.MaxFloat64))
		}
		for r := range m.Rows {
			a := s.rows.At(r, j)
			h += m.Rows[r].Penalty * a * a
		}
		s.sqrtDiagonal[j] = math.Sqrt(h)
	}
	for r := range m.Rows {
		s.softness[r] = softness * s.typicalResponse(r)
	}
}

// typicalResponse is how far a unit of multiplier moves row r through one free
// variable: the harmonic mean of aⱼ²/Hⱼⱼ, which leans to the stiffest.
func (s *Solver) typicalResponse(r int) float64 {
	sum, count := 0.0, 0
	for j, a := range s.model.Rows[r].Weights {
		if a != 0 {
			sum += min((s.sqrtDiagonal[j]/a)*(s.sqrtDiagonal[j]/a), mostStiffness*s.model.Rows[r].Penalty)
			count++
		}
	}
	if count == 0 {
		return 1 / s.model.Rows[r].Penalty
	}
	return float64(count) / sum
}

// Cost is variable j's cost, to read.
func (s *Solver) Cost(j int) *Cost { return &s.cost[j] }

// SetCost changes item j's cost, and moves it into range.
func (s *Solver) SetCost(j int, cost Cost) {
	s.cost[j] = cost
	if z := clamp(s.X[j], cost.Lower, cost.Upper); z != s.X[j] {
		s.X[j], s.moved = z, true
	}
	if at := s.freeIndex[j]; at >= 0 {
		s.refit(j, at)
	} else {
		s.setOptimalRange(j)
	}
}

// refit finds free variable j its piece of a changed cost.
func (s *Solver) refit(j, at int) {
	cost, z, old := &s.cost[j], s.X[j], s.pieces[at]
	if cost.Lower == cost.Upper {
		s.fix(at)
		return
	}
	next := cost.pieceAt(z, z < cost.Upper && (z == cost.Lower || z < old.high))
	if next.bend == old.bend {
		s.pieces[at] = next
		return
	}
	s.fix(at)
	s.release(j, next)
}

// Start puts fixed item j at z, and frees it if that is inside its range.
func (s *Solver) Start(j int, z float64) {
	if !(math.Abs(z) < open) {
		// The guess comes from a search that has overflowed.
		z = 0
	}
	cost := &s.cost[j]
	s.X[j], s.moved = clamp(z, cost.Lower, cost.Upper), true
	if z > cost.Lower && z < cost.Upper && z != 0 {
		s.release(j, cost.pieceAt(z, true))
	} else {
		s.setOptimalRange(j)
	}
}

// Restart fixes every variable as near to 0 as it can be.
func (s *Solver) Restart() {
	for len(s.free) > 0 {
		s.fix(len(s.free) - 1)
	}
	for j := range s.X {
		s.X[j] = clamp(0, s.cost[j].Lower, s.cost[j].Upper)
		s.setOptimalRange(j)
	}
	clear(s.centre)
	s.moved = true
}

// Free lists the variables that are not fixed. It is the solver's own slice.
func (s *Solver) Free() []int { return s.free }

// Support lists the items with a non-zero weight after a solve, in the solver's own slice.
func (s *Solver) Support() []int { return s.support }

// GradientScale is the size of the terms that were summed into Gradient[j].
func (s *Solver) GradientScale(j int) float64 {
	scale := s.sqrtDiagonal[j] * s.Magnitude
	for r, nu := range s.Multiplier {
		scale += math.Abs(nu * s.rows.At(r, j))
	}
	if mu := s.model.Mu; j < len(mu) {
		scale += math.Abs(mu[j])
	}
	return scale
}

// Negligible reports whether X[j] is no more than the rounding of a 0.
func (s *Solver) Negligible(j int) bool {
	return math.Abs(s.X[j])*s.sqrtDiagonal[j] <= zeroWeight*s.Magnitude
}

// Rows returns the rows as equations over all variables: rows·X = side.
func (s *Solver) Rows() (rows *linalg.Matrix, side []float64) { return &s.rows, s.side }

// RowSize is the sum of the sizes of row r's terms at X, and of its side.
func (s *Solver) RowSize(r int) float64 {
	row := s.rows.Row(r)
	size := s.model.Rows[r].LargestSide()
	for _, j := range s.support {
		size += math.Abs(row[j] * s.X[j])
	}
	return size
}

// MultiplierStep is the last Newton step's change of Multiplier.
func (s *Solver) MultiplierStep() []float64 { return s.multiplierStep }

// MeetsRowsButForRounding reports whether each residual is tiny beside its row's terms.
func (s *Solver) MeetsRowsButForRounding() bool {
	for r, e := range s.Residual {
		if math.Abs(e) > roundedResidual*s.RowSize(r) {
			return false
		}
	}
	return true
}
