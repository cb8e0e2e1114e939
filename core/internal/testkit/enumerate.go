package testkit

import (
	"math"
	"math/bits"

	"gonum.org/v1/gonum/blas"
	"gonum.org/v1/gonum/lapack/gonum"
)

// Optimum is the case's least objective, or +Inf if it is infeasible. The
// objective must have a minimum.
func (c *Case) Optimum() float64 {
	least := math.Inf(1)
	for _, value := range c.BySupport() {
		least = min(least, value)
	}
	return least
}

// BySupport maps each set of at most K items, as a bit mask, to the least
// objective over the faces whose non-zero weights are those items.
//
// A convex QP has a minimiser on a face where the KKT system is regular, so it is
// enough to try every item inside its box or on each bound, and every row slack
// or on each side.
func (c *Case) BySupport() map[uint]float64 {
	e := enumeration{Case: c, sigma: c.Sigma(), x: make([]float64, len(c.Mu))}
	e.tryFace = e.solveFace
	values := map[uint]float64{}
	for support := range uint(1) << len(c.Mu) {
		if bits.OnesCount(support) <= c.K {
			e.least = math.Inf(1)
			clear(e.x)
			e.placeItems(support, nil)
			values[support] = e.least
		}
	}
	return values
}

type enumeration struct {
	*Case
	sigma [][]float64
	x     []float64
	least float64
	// tryFace is given the items inside their boxes. x holds the others' weights.
	tryFace func(inside []int, active []equation)
}

type equation struct {
	weights []float64
	side    float64
}

func (e *enumeration) placeItems(left uint, inside []int) {
	if left == 0 {
		e.placeRows(0, inside, nil)
		return
	}
	j := bits.TrailingZeros(left)
	left &^= 1 << j
	for _, bound := range []float64{e.Lower[j], -e.MinBuy[j], e.MinBuy[j], e.Upper[j]} {
		if bound != 0 && !math.IsInf(bound, 0) && bound >= e.Lower[j] && bound <= e.Upper[j] {
			e.x[j] = bound
			e.placeItems(left, inside)
		}
	}
	e.placeItems(left, append(inside, j))
}

func (e *enumeration) placeRows(next int, inside []int, active []equation) {
	if next == len(e.Rows) || len(active) == len(inside) {
		e.tryFace(inside, active)
		return
	}
	row := e.Rows[next]
	e.placeRows(next+1, inside, active)
	if !math.IsInf(row.Min, 0) {
		e.placeRows(next+1, inside, append(active, equation{row.Weights, row.Min}))
	}
	if !math.IsInf(row.Max, 0) && row.Max != row.Min {
		e.placeRows(next+1, inside, append(active, equation{row.Weights, row.Max}))
	}
}

func (e *enumeration) solveFace(inside []int, active []equation) {
	for _, j := range inside {
		e.x[j] = 0
	}
	n := len(inside) + len(active)
	kkt, side := make([]float64, n*n), make([]float64, n)
	// The stationarity equations are scaled to meet the rows on equal terms.
	scale := 1e100
	for _, j := range inside {
		scale = min(scale, 1/e.sigma[j][j])
	}
	for i, j := range inside {
		side[i] = scale * (e.Mu[j] - 2*dot(e.sigma[j], e.x))
		for c, other := range inside {
			kkt[i*n+c] = 2 * scale * e.sigma[j][other]
		}
		for r, row := range active {
			kkt[i*n+len(inside)+r], kkt[(len(inside)+r)*n+i] = scale*row.weights[j], row.weights[j]
		}
	}
	for r, row := range active {
		side[len(inside)+r] = row.side - dot(row.weights, e.x)
	}
	if n > 0 {
		var lapack gonum.Implementation
		pivots := make([]int, n)
		if !lapack.Dgetrf(n, n, kkt, n, pivots) {
			return
		}
		lapack.Dgetrs(blas.NoTrans, n, 1, kkt, n, pivots, side, 1)
	}
	for i, j := range inside {
		e.x[j] = side[i]
	}
	if e.Feasible(e.x, 1e-11) && e.isSound() {
		e.least = min(e.least, e.Objective(e.x))
	}
}

// isSound rejects the huge points that a singular face gives, whose objective is
// rounding alone.
func (e *enumeration) isSound() bool {
	risk, pull := 0.0, 0.0
	for j, z := range e.x {
		risk += z * z * e.sigma[j][j]
		if e.sigma[j][j] > 0 {
			pull = max(pull, e.sigma[j][j], e.Mu[j]*e.Mu[j]/e.sigma[j][j])
		}
	}
	return risk <= 1e14*pull
}

func dot(a, b []float64) (sum float64) {
	for i, v := range a {
		sum += v * b[i]
	}
	return sum
}
