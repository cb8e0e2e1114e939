package linalg

import "math"

// jacobiSweeps is ample, since the method converges quadratically.
const jacobiSweeps = 12

// EigenvalueRange returns the least and the greatest eigenvalue of a small symmetric
// matrix, which it overwrites, by the cyclic Jacobi method.
func EigenvalueRange(a *Matrix) (least, most float64) {
	for range jacobiSweeps {
		for i := range a.Rows {
			for j := range i {
				annihilate(a, i, j)
			}
		}
	}
	least, most = math.Inf(1), math.Inf(-1)
	for i := range a.Rows {
		least, most = min(least, a.Row(i)[i]), max(most, a.Row(i)[i])
	}
	return least, most
}

// annihilate rotates rows and columns i and j by the smaller angle that makes entry (i, j) 0.
func annihilate(a *Matrix, i, j int) {
	first, second := a.Row(i), a.Row(j)
	if first[j] == 0 {
		return
	}
	ratio := (second[j] - first[i]) / (2 * first[j])
	tan := math.Copysign(1, ratio) / (math.Abs(ratio) + math.Sqrt(ratio*ratio+1))
	cos := 1 / math.Sqrt(tan*tan+1)
	sin := tan * cos
	for c := range a.Rows {
		first[c], second[c] = cos*first[c]-sin*second[c], sin*first[c]+cos*second[c]
	}
	for r := range a.Rows {
		row := a.Row(r)
		row[i], row[j] = cos*row[i]-sin*row[j], sin*row[i]+cos*row[j]
	}
	first[j], second[i] = 0, 0
}
