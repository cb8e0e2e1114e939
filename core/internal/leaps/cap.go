package leaps

import (
	"math"

	"dashqp/core/internal/linalg"
	"dashqp/core/internal/model"
	"dashqp/core/internal/random"
)

// diagonalCap returns a d for which diag(d) ⪰ A, where A is what eliminating the response
// leaves of the inverse. Dropping a set D raises the RSS by β'(A_DD)⁻¹β, and so by at least
// the sum of βⱼ²/dⱼ over D. That holds at every node, since elimination only lowers A.
//
// d is about the least multiple of a guess that will do, or +Inf. The test allows for the
// rounding of the search's eliminations, of forming A, and of its own factorisation.
func diagonalCap(inverse *linalg.Matrix) []float64 {
	n := inverse.Rows - 1
	allowance := 8 * float64(n+1) * model.SumRounding(n+1)
	a := linalg.NewMatrix(n, n)
	for i := range n {
		linalg.AddScaled(a.Row(i), inverse.Row(i), -inverse.At(i, n)/inverse.At(n, n), inverse.Row(n)[:n])
	}
	d := guessCap(a)
	for excess := leastCapExcess; excess < float64(n); excess *= 2 {
		multiple := 1 + excess
		factor := factorise(n, func(i, j int) float64 {
			if i == j {
				return multiple*d[j]*(1-allowance) - a.At(j, j) - allowance*inverse.At(j, j)
			}
			return -a.At(i, j)
		})
		if factor != nil {
			linalg.Scale(multiple, d)
			return d
		}
	}
	for j := range d {
		d[j] = math.Inf(1)
	}
	return d
}

// guessCap nearly minimises Σ dⱼ/Aⱼⱼ subject to diag(d) ⪰ A. The dual gives each item a unit
// vector vⱼ, and maximises Σ Cᵢⱼ vᵢ·vⱼ for A's correlations C. Coordinate ascent solves that,
// and dⱼ/Aⱼⱼ is then the length of Σᵢ Cᵢⱼvᵢ.
func guessCap(a *linalg.Matrix) []float64 {
	n, stream := a.Rows, random.New(1)
	vectors, correlations := linalg.NewMatrix(n, capRank), linalg.NewMatrix(n, n)
	for i := range vectors.Data {
		vectors.Data[i] = stream.Float64() - 0.5
	}
	for i := range n {
		for j := range i {
			c := a.At(i, j) / math.Sqrt(a.At(i, i)*a.At(j, j))
			correlations.Set(i, j, c)
			correlations.Set(j, i, c)
		}
	}
	d, pull := make([]float64, n), make([]float64, capRank)
	for range capSweeps {
		for j := range n {
			clear(pull)
			linalg.AddMulTransVec(pull, vectors, correlations.Row(j))
			length := linalg.Norm(pull)
			d[j] = (1 + length) * a.At(j, j)
			if length > 0 {
				linalg.Scale(1/length, pull)
				copy(vectors.Row(j), pull)
			}
		}
	}
	return d
}
