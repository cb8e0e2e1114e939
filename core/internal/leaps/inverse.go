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
