package export

import (
	"math"
	"slices"
	"time"

	"dashqp/core"
	"dashqp/core/internal/linalg"
	"dashqp/core/internal/problem"
)

const (
	// mostBoundedItems keeps the dense factorisation, which cannot pause, to seconds.
	mostBoundedItems = 2000
	// searchTime is how long a first answer is waited for.
	searchTime = 5 * time.Second
	// machineEpsilon is twice the largest relative error of one operation.
	machineEpsilon = 0x1p-52
	// radiusMargin widens each bound by far more than the triangular solves can be out, given
	// that no variance inflation factor is above mostInflation.
	radiusMargin, mostInflation = 1.01, 1e10
)

// hasOpenWeights reports whether some weight has no bound that can multiply a binary.
func (m *Model) hasOpenWeights() bool {
	return slices.ContainsFunc(m.items, func(it item) bool { return max(-it.lower, it.upper) > largestBigM })
}

// levelOf is an objective that the optimum does not exceed: that of the solver's first answer,
// which on one thread is always the same. It is at least 0, the objective of no weights at
// all, so that a regression's bounds rest on no tolerance and keep the fit of every subset.
func levelOf(p *core.Problem) (level float64, found bool) {
	solver, err := core.NewSolver(p, core.Options{Threads: 1, TimeLimit: searchTime, OnEvent: func(e core.Event) {
		if !found && e.Objective != nil {
			level, found = max(0, *e.Objective), true
		}
	}})
	if err != nil {
		return 0, false
	}
	defer solver.Stop()
	for done := false; !done && !found; {
		done = solver.Step(time.Millisecond)
	}
	return level, found
}

// levelSet gives a μ and a level for which every optimum has x'Σx − μ'x ≤ level. A cap on the variance is one itself.
func (m *Model) levelSet(original *core.Problem) (mu []float64, level float64, found bool) {
	if goal := original.MostReturn; goal != nil {
		return (*problem.Problem)(original).LeastRisk().Mu, goal.MaxVariance - goal.BenchmarkVariance, true
	}
	level, found = levelOf(original)
	return m.problem.Mu, level, found
}

// boundByLevelSet narrows the bounds to a box that holds every optimum, and reports whether
// it found one. The original is the problem before its weights were divided by the unit.
//
// An optimum has x'Σx − μ'x ≤ level, since costs only add to that. With Σ ⪰ R'R and
// w = R⁻ᵀμ/2, it follows that ‖Rx − w‖² ≤ ‖w‖² + level. So with v = R⁻ᵀeⱼ, xⱼ = v'Rx lies
// within ‖v‖·√(‖w‖² + level) of v'w. The limits enter only through the level.
func (m *Model) boundByLevelSet(original *core.Problem) bool {
	var usable []int
	for j, it := range m.items {
		if it.lower < it.upper {
			usable = append(usable, j)
		}
	}
	if len(usable) > mostBoundedItems {
		return false
	}
	root, lengths, definite := m.rootBelowCorrelations(usable)
	if !definite {
		return false
	}
	mu, level, found := m.levelSet(original)
	if !found {
		return false
	}
	w, v := make([]float64, len(usable)), make([]float64, len(usable))
	for i, j := range usable {
		w[i] = mu[j] / (2 * lengths[i])
	}
	linalg.SolveUpperTrans(root, w)
	reach, narrowed := math.Sqrt(linalg.Dot(w, w)+level/(m.unit*m.unit)), slices.Clone(m.items)
	for i, j := range usable {
		clear(v)
		v[i] = 1
		linalg.SolveUpperTrans(root, v)
		centre, radius := linalg.Dot(v, w)/lengths[i], radiusMargin*linalg.Norm(v)*reach/lengths[i]
		// A radius of 0 may be an underflow.
		if !(linalg.Dot(v, v) <= mostInflation && radius > 0 && radius < math.Inf(1)) {
			return false
		}
		it := &narrowed[j]
		it.lower, it.upper = max(it.lower, min(0, centre-radius)), min(it.upper, max(0, centre+radius))
	}
	m.items = narrowed
	return true
}

// rootBelowCorrelations returns the lengths √Σⱼⱼ of some items, and an R for which their correlations
// less R'R are semidefinite in exact arithmetic. It fails if Σ is singular to within rounding.
func (m *Model) rootBelowCorrelations(items []int) (root *linalg.Matrix, lengths []float64, definite bool) {
	n := len(items)
	for _, j := range items {
		lengths = append(lengths, math.Sqrt(m.variance(j)))
	}
	// An entry is out by a rounding for each term that is summed: in forming Σ from
	// observations or factors, and in factoring it. The norm is out by at most n times that.
	terms := n + m.factors()
	if data := m.problem.Observations; data != nil {
		terms += len(data.Response)
	}
	const otherRoundings = 8
	shift := float64(n) * float64(terms+otherRoundings) * machineEpsilon
	root = linalg.NewMatrix(n, n)
	for a, i := range items {
		for b := a; b < n; b++ {
			root.Set(a, b, m.covariance(i, items[b])/lengths[a]/lengths[b])
		}
		root.Row(a)[a] -= shift
	}
	return root, lengths, linalg.Cholesky(root, nil)
}
