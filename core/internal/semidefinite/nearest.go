package semidefinite

import (
	"math"
	"slices"

	"dashqp/core/internal/linalg"
)

const (
	// MostNearest is the size of the largest matrix whose nearest is found. Each projection costs about 30n³.
	MostNearest = 200
	// mostSweeps caps Jacobi's method, which converges quadratically, and mostProjections caps Higham's.
	mostSweeps, mostProjections = 40, 500
	// An entry below jacobiTolerance of the matrix's norm counts as 0, and so does a variance below zeroVariance of the largest.
	jacobiTolerance, zeroVariance = 1e-16, 1e-14
	// diagonalTolerance is how near to 1 the diagonal of a projection must come.
	diagonalTolerance = 1e-9
	// shortDigits are those of a variance in [Shortened]. A correlation has one fewer.
	shortDigits = 4
	// firstShrinkage is the least share that Shortened takes off the covariances.
	firstShrinkage = 0x1p-16
)

// Nearest is the semidefinite matrix nearest to a symmetric one in the Frobenius norm: its eigenvalues
// clipped at 0 (Higham, Linear Algebra and its Applications 103, 1988). With a unit diagonal it is found by
// alternating projections with Dykstra's correction (Higham, IMA Journal of Numerical Analysis 22, 2002).
func Nearest(a *linalg.Matrix, unitDiagonal bool) *linalg.Matrix {
	n := a.Rows
	target, vectors := a.Clone(), linalg.NewMatrix(n, n)
	for i := range n {
		vectors.Set(i, i, 1)
	}
	nearest := clipped(target, vectors)
	for step := 0; unitDiagonal && step < mostProjections; step++ {
		// Dykstra's correction leaves all but the target's diagonal as it was.
		miss := 0.0
		for i := range n {
			target.Row(i)[i] += 1 - nearest.At(i, i)
			miss = max(miss, math.Abs(1-nearest.At(i, i)))
		}
		if miss <= diagonalTolerance {
			break
		}
		nearest = clipped(target, vectors)
	}
	variances := diagonalOf(nearest)
	least := zeroVariance * slices.Max(variances)
	for i := range n {
		for j := range n {
			switch {
			case unitDiagonal && i == j:
				nearest.Set(i, j, 1)
			case min(variances[i], variances[j]) <= least:
				nearest.Set(i, j, 0)
			case unitDiagonal:
				nearest.Row(i)[j] /= math.Sqrt(variances[i] * variances[j])
			}
		}
	}
	return nearest
}

// clipped is a without its negative eigenvalues. Jacobi's method starts from the rows of
// vectors, and leaves the eigenvectors there, from which a similar matrix needs few sweeps.
func clipped(a, vectors *linalg.Matrix) *linalg.Matrix {
	n := a.Rows
	turned, image := linalg.NewMatrix(n, n), make([]float64, n)
	for i := range n {
		linalg.MulVec(image, a, vectors.Row(i))
		linalg.MulVec(turned.Row(i), vectors, image)
	}
	negligible := jacobiTolerance * float64(n) * linalg.Norm(turned.Data)
	for sweep, isDone := 0, false; sweep < mostSweeps && !isDone; sweep++ {
		isDone = true
		for i := range n {
			for j := range i {
				if math.Abs(turned.At(i, j)) > negligible {
					isDone = false
					annul(turned, vectors, i, j)
				}
			}
		}
	}
	roots := vectors.Clone()
	for i := range n {
		linalg.Scale(math.Sqrt(max(0, turned.At(i, i))), roots.Row(i))
	}
	linalg.Gram(turned, roots.Transpose(), nil)
	return turned
}

// annul makes aᵢⱼ 0 by a rotation of both sides.
func annul(a, vectors *linalg.Matrix, i, j int) {
	first, second, off := a.At(i, i), a.At(j, j), a.At(i, j)
	half := (first - second) / (2 * off)
	tan := math.Copysign(1, half) / (math.Abs(half) + math.Hypot(half, 1))
	cos := 1 / math.Hypot(tan, 1)
	linalg.Rotate(cos, cos*tan, a.Row(i), a.Row(j))
	linalg.Rotate(cos, cos*tan, vectors.Row(i), vectors.Row(j))
	a.Row(i)[i], a.Row(i)[j], a.Row(j)[i], a.Row(j)[j] = first+tan*off, 0, 0, second-tan*off
	for k := range a.Rows {
		a.Row(k)[i], a.Row(k)[j] = a.At(i, k), a.At(j, k)
	}
}

// Shortened rounds a semidefinite matrix to few digits. Its covariances shrink as far as they must for it to stay so.
func Shortened(a *linalg.Matrix) *linalg.Matrix {
	short, variances := linalg.NewMatrix(a.Rows, a.Rows), diagonalOf(a)
	for shrinkage := 0.0; ; shrinkage = max(2*shrinkage, firstShrinkage) {
		for i := range a.Rows {
			for j, value := range a.Row(i) {
				if i != j {
					value *= 1 - shrinkage
				}
				if size := math.Sqrt(variances[i] * variances[j]); size > 0 {
					short.Set(i, j, rounded(value, placesFor(size, shortDigits), math.Round))
				}
			}
		}
		trial := short.Clone()
		for i, variance := range variances {
			// An item with no variance has no covariance either, so any pivot serves.
			if trial.Row(i)[i] *= 1 + zeroVariance; variance == 0 {
				trial.Set(i, i, 1)
			}
		}
		if shrinkage == 1 || linalg.Cholesky(trial, nil) {
			return short
		}
	}
}

func diagonalOf(a *linalg.Matrix) []float64 {
	diagonal := make([]float64, a.Rows)
	for i := range diagonal {
		diagonal[i] = a.At(i, i)
	}
	return diagonal
}
