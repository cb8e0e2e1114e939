package dnn

import (
	"math"

	"dashqp/core/internal/linalg"
	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
)

// certify proves what it can from the last step. S is semidefinite only in the limit, so part of
// w is given up to make it so. The search for the best part starts from the last.
func (r *Relaxation) certify() {
	// The step leaves a residual X − Y beside S. N can take all of it that is positive.
	n := r.nonNegative.Data
	linalg.Axpy(1, r.semidefinite.Data, n)
	linalg.Axpy(-1, r.lifted.Data, n)
	linalg.SplitSigns(n, r.scratch.Data)
	r.meter.Spend(4 * len(n))

	first := r.shrink
	best := r.prove(r.shrunkBy(first))
	if !math.IsInf(best, -1) {
		best = r.searchShrink(best, 1/shrinkStep)
	}
	if r.shrink == first {
		best = r.searchShrink(best, shrinkStep)
	}
	if math.IsInf(best, -1) {
		// Beside selected items, shrinking can do harm.
		r.shrink = leastShrink
		best = r.searchShrink(r.prove(r.shrunkBy(0)), shrinkStep)
	}
	if best > r.bound {
		r.bound = best
		if r.OnBound != nil {
			r.OnBound(best)
		}
	}
}

// searchShrink multiplies shrink by a factor for as long as that gives a better bound, or none yet.
func (r *Relaxation) searchShrink(best, by float64) float64 {
	for next := r.shrink * by; next > leastShrink/shrinkStep && next < 1 && best < r.cutoff; next *= by {
		bound := r.prove(r.shrunkBy(next))
		if bound <= best && !math.IsInf(best, -1) {
			break
		}
		best, r.shrink = bound, next
	}
	return best
}

// shrunkBy is w in the cost's units, less the multiple of a that lowers a typical w² by the
// given share. Along the budget that lowers the diagonal of G and leaves ww' as it was.
func (r *Relaxation) shrunkBy(share float64) []float64 {
	var sumW, sumA float64
	for i, a := range r.a {
		if y := r.lifted.At(i, i) * a; r.isFree[i] {
			sumW, sumA = sumW+y*r.w[i], sumA+y*a
		}
	}
	linalg.AddScaled(r.shrunk, r.w, -share/2*sumW/sumA, r.a)
	linalg.Scale(1/math.Sqrt(r.scale), r.shrunk)
	for i, isFree := range r.isFree {
		if !isFree {
			r.shrunk[i] = 0
		}
	}
	return r.shrunk
}

// prove gives the bound from any w that is 0 on the selected items and any N ≥ 0, or −Inf.
// It factorises, for an h that is large enough to make it definite,
//
//	A = C − (cutoff − h)·aa' − G − N − L = R'R.
//
// With R'u = a, 1 = a'y = u'Ry ≤ |u|·|Ry|. So y'Cy ≥ cutoff − h + 1/|u|².
//
// Rounding. Since y ≥ 0 and a'y = 1, errors of at most e·aᵢaⱼ in the entries of A move y'Ay
// by at most e. Let γ be that of a sum of n terms, and T the largest (Aᵢᵢ + 2wᵢ²)/aᵢ².
//
//   - The computed R is the factor of a matrix within γ·√(AᵢᵢAⱼⱼ) of A, which costs γT.
//   - The computed u is exact for a matrix within γ|R| of R. That moves |Ry| by at most γ√T, and
//     as 1/|u|² ≤ T it costs 2γT. The sum |u|² costs γT more.
//   - Forming an entry takes at most 10 operations. Its Nᵢⱼ is at most |Aᵢⱼ| and its other terms
//     together, so this and the last sum cost under 4γ·(T + h + |cutoff|), beside the terms
//     of C, which the form has charged.
//   - The terms that Screen has taken from C are charged as those of G are.
//   - L is charged on the size of its terms, for a sum of all the cuts and sides and the
//     operations that gave their coefficients.
func (r *Relaxation) prove(w []float64) float64 {
	n, h := len(r.a), r.form.typicalRisk
	factor, terms := &r.scratch, 0.0
	for i, a := range r.a {
		row := factor.Row(i)[i:]
		linalg.AddScaled(row, r.cost.Row(i)[i:], -1/r.scale, r.nonNegative.Row(i)[i:])
		row[0] = r.cost.At(i, i) - w[i]*w[i]
		linalg.Axpy(-1/r.scale, r.limits.sum.Row(i)[i:], row)
		linalg.Axpy(w[i]/r.remaining, w[i:], row)
		linalg.Axpy(h*a, r.a[i:], row)
		terms = max(terms, (row[0]+2*w[i]*w[i])/(a*a))
	}
	r.meter.Spend(n * (3*n + 40*pace.Scalar))
	if !linalg.Cholesky(factor, r.meter.Spend) {
		return math.Inf(-1)
	}
	copy(r.solved, r.a)
	linalg.SolveUpperTrans(factor, r.solved)
	rounding := 8*model.SumRounding(n)*(terms+r.fixedTerms+math.Abs(h)+math.Abs(r.cutoff)) + r.form.rounding +
		model.SumRounding(len(r.limits.cuts)+2*mostSides+formOperations)*r.limits.terms/r.scale
	bound := r.cutoff - h + 1/linalg.Dot(r.solved, r.solved) - rounding
	if math.IsNaN(bound) {
		return math.Inf(-1)
	}
	return bound
}
