package covariance

import (
	"math"

	"dashqp/core/internal/linalg"
	"dashqp/core/internal/random"
)

const (
	// ritzTolerance is the largest residual of a converged eigenpair, as a share of the matrix's trace.
	ritzTolerance = 1e-12
	// firstCheck is the Lanczos step at which convergence is first tested. Each later test comes half as late again.
	firstCheck = 24
)

type eigenpair struct {
	value  float64
	vector []float64
}

// leadingEigenpairs are those of a positive semidefinite matrix whose value is above
// edge, and at least the given number. It overwrites the matrix. A full decomposition
// would cost n³, where this costs n² for each of about a hundred Lanczos steps.
func leadingEigenpairs(a *linalg.Matrix, edge float64, atLeast int) (leading []eigenpair) {
	trace, stream := 0.0, random.New(1)
	for i := range a.Rows {
		trace += a.At(i, i)
	}
	// Lanczos finds a repeated eigenvalue once, so it runs again on what is left until that yields nothing.
	for found := -1; found < len(leading); {
		found = len(leading)
		start := make([]float64, a.Rows)
		for i := range start {
			start[i] = stream.Normal()
		}
		for _, pair := range lanczos(a, start, edge, ritzTolerance*trace) {
			if pair.value <= edge && len(leading) >= atLeast {
				break
			}
			leading = append(leading, pair)
			for i, entry := range pair.vector {
				linalg.Axpy(-pair.value*entry, pair.vector, a.Row(i))
			}
		}
	}
	return leading
}

// lanczos returns the largest eigenpairs, down to the first that is not above edge.
func lanczos(a *linalg.Matrix, next []float64, edge, tolerance float64) []eigenpair {
	n := a.Rows
	basis := &linalg.Matrix{Cols: n, Stride: n}
	var diagonal, offDiagonal []float64
	length := linalg.Norm(next)
	for check := firstCheck; ; {
		linalg.Scale(1/length, next)
		basis.Data = append(basis.Data, next...)
		basis.Rows++
		newest := basis.Row(basis.Rows - 1)
		linalg.MulVec(next, a, newest)
		diagonal = append(diagonal, linalg.Dot(next, newest))
		// The second pass removes what rounding left of the first.
		orthogonalise(next, basis)
		orthogonalise(next, basis)
		length = linalg.Norm(next)
		isInvariant := basis.Rows == n || !(length > tolerance)
		if isInvariant || basis.Rows == check {
			pairs, lastEntry := ritzPairs(diagonal, offDiagonal, basis, edge)
			if isInvariant || lastEntry*length <= tolerance {
				return pairs
			}
			check += check / 2
		}
		offDiagonal = append(offDiagonal, length)
	}
}

func orthogonalise(x []float64, basis *linalg.Matrix) {
	overlaps := make([]float64, basis.Rows)
	linalg.MulVec(overlaps, basis, x)
	linalg.Scale(-1, overlaps)
	linalg.AddMulTransVec(x, basis, overlaps)
}

// ritzPairs lifts the leading eigenpairs of the tridiagonal matrix through the basis.
// lastEntry is the largest that any has on the newest basis vector, which scales its residual.
func ritzPairs(diagonal, offDiagonal []float64, basis *linalg.Matrix, edge float64) (pairs []eigenpair, lastEntry float64) {
	m := len(diagonal)
	for _, small := range tridiagonalEigenpairs(diagonal, offDiagonal) {
		pair := eigenpair{small.value, make([]float64, basis.Cols)}
		linalg.AddMulTransVec(pair.vector, basis, small.vector)
		pairs = append(pairs, pair)
		lastEntry = max(lastEntry, math.Abs(small.vector[m-1]))
		if !(pair.value > edge) {
			break
		}
	}
	return pairs, lastEntry
}
