package leaps

import (
	"math"

	"dashqp/core/internal/linalg"
	"dashqp/core/internal/model"
)

// safeInverse returns a matrix G for the bordered Gram matrix M = [Z; y][Z; y]', scaled
// to a unit diagonal, and a factor just below 1. For any set D of items, the factor over the last
// pivot that eliminating D leaves in G is a lower bound on the RSS without D, as a share
// of y'y. It falls short by about allowance at most, as a share of that RSS. G is nil if M is
// too near to singular. terms is the length of the sums that formed M.
//
// That RSS is 1/(M⁻¹/D), where /D is the Schur complement, which rises with its matrix in
// the semidefinite order. So each step errs towards a larger inverse, of order n:
//
//   - Forming, scaling and factorising M are exact for entries that are off by γ, and such
//     a matrix of errors is less than nγ·I. The diagonal gives up twice that, so R'R ⪯ M.
//   - Substitution gives XR = I + E with |E| ≤ γ|X||R|, so ‖E‖ ≤ γ√(n·trace G) = ε, and
//     (R'R)⁻¹ ⪯ XX'/(1 − ε)². The factor pays for that.
//   - Forming G = XX', and eliminating from it, are each exact for entries that are off by
//     γ√(GᵢᵢGⱼⱼ). The diagonal gains twice the 2nγ of itself that covers both.
func safeInverse(gram *linalg.Matrix, terms int) (inverse *linalg.Matrix, factor, allowance float64) {
	n := gram.Rows
	shift, gamma := 2*float64(n)*model.SumRounding(terms+n+4), model.SumRounding(n)
	r := factorise(n, func(i, j int) float64 {
		if i == j {
			return 1 - shift
		}
		return gram.At(i, j) / math.Sqrt(gram.At(i, i)) / math.Sqrt(gram.At(j, j))
	})
	if r == nil {
		return nil, 0, 0
	}
	x := linalg.NewMatrix(n, n)
	for i := range n {
		row := x.Row(i)
		row[i] = 1
		for j := i; j < n; j++ {
			row[j] /= r.At(j, j)
			linalg.Axpy(-row[j], r.Row(j)[j+1:], row[j+1:])
		}
	}
	inverse = linalg.NewMatrix(n, n)
	trace := 0.0
	for i := range n {
		for j := range i + 1 {
			entry := linalg.Dot(x.Row(i), x.Row(j))
			inverse.Set(i, j, entry)
			inverse.Set(j, i, entry)
		}
		inverse.Set(i, i, inverse.At(i, i)*(1+4*float64(n)*gamma))
		trace += inverse.At(i, i)
	}
	allowance = 2 * shift * trace
	if !(allowance <= mostAllowance) {
		return nil, 0, 0
	}
	return inverse, 1 - 4*gamma*math.Sqrt(float64(n)*trace), allowance
}

// diagonalCap returns a d for which diag(d) ⪰ A, where A is what eliminating the response
// leaves of the inverse. Dropping a set D raises the RSS by β'(A_DD)⁻¹β, and so by at least
// the sum of βⱼ²/dⱼ over D. That holds at every node, since elimination only lowers A.
//
// d is about the least multiple of A's diagonal that will do. The test allows for the
// rounding of the search's eliminations, of forming A, and of its own factorisation.
func diagonalCap(inverse *linalg.Matrix) []float64 {
	n := inverse.Rows - 1
	allowance := 8 * float64(n+1) * model.SumRounding(n+1)
	entry := func(i, j int) float64 { return inverse.At(i, j) - inverse.At(i, n)*inverse.At(j, n)/inverse.At(n, n) }
	isEnough := func(multiple float64) bool {
		return nil != factorise(n, func(i, j int) float64 {
			if i == j {
				return (multiple-1)*entry(j, j) - multiple*allowance*inverse.At(j, j)
			}
			return -entry(i, j)
		})
	}
	low, high := 1.0, math.Inf(1)
	for multiple := 2.0; high > capAccuracy*low && low <= float64(n); multiple = min(2*low, math.Sqrt(low*high)) {
		if isEnough(multiple) {
			high = multiple
		} else {
			low = multiple
		}
	}
	d := make([]float64, n)
	for j := range d {
		d[j] = high * entry(j, j)
	}
	return d
}

// factorise returns the upper triangular R for which R'R has the given entries, or nil if there is none.
func factorise(n int, entry func(i, j int) float64) *linalg.Matrix {
	r := linalg.NewMatrix(n, n)
	for i := range n {
		row := r.Row(i)[i:]
		for j := range row {
			row[j] = entry(i, i+j)
		}
		for l := range i {
			linalg.Axpy(-r.At(l, i), r.Row(l)[i:], row)
		}
		if !(row[0] > 0) {
			return nil
		}
		linalg.Scale(1/math.Sqrt(row[0]), row)
	}
	return r
}
