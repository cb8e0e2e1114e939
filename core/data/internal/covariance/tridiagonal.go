package covariance

import (
	"cmp"
	"math"
	"slices"

	"dashqp/core/internal/linalg"
)

// deflationTolerance is the share of its two neighbours on the diagonal below which an off-diagonal entry counts as 0.
const deflationTolerance = 0x1p-53

// tridiagonalEigenpairs are all those of a symmetric tridiagonal matrix, largest first, by the implicit QR method.
func tridiagonalEigenpairs(diagonal, offDiagonal []float64) []eigenpair {
	pairs, off := make([]eigenpair, len(diagonal)), slices.Clone(offDiagonal)
	for i, value := range diagonal {
		pairs[i] = eigenpair{value, make([]float64, len(diagonal))}
		pairs[i].vector[i] = 1
	}
	for last := len(pairs) - 1; last > 0; {
		first := last
		for first > 0 && math.Abs(off[first-1]) > deflationTolerance*(math.Abs(pairs[first-1].value)+math.Abs(pairs[first].value)) {
			first--
		}
		if first == last {
			last--
		} else {
			shiftedQRStep(pairs[first:last+1], off[first:last])
		}
	}
	slices.SortStableFunc(pairs, func(a, b eigenpair) int { return cmp.Compare(b.value, a.value) })
	return pairs
}

// shiftedQRStep chases a bulge down an unreduced block. Wilkinson's shift makes the steps converge from any start.
func shiftedQRStep(block []eigenpair, off []float64) {
	last := len(off)
	half, corner := (block[last-1].value-block[last].value)/2, off[last-1]
	shift := block[last].value - corner*(corner/(half+math.Copysign(math.Hypot(half, corner), half)))
	lead, bulge := block[0].value-shift, off[0]
	for i := range last {
		radius, cos, sin := math.Hypot(lead, bulge), 1.0, 0.0
		if radius > 0 {
			cos, sin = lead/radius, bulge/radius
		}
		if i > 0 {
			off[i-1] = radius
		}
		upper, lower := &block[i], &block[i+1]
		mixed := sin*(lower.value-upper.value) + 2*cos*off[i]
		upper.value += sin * mixed
		lower.value -= sin * mixed
		off[i] = cos*mixed - off[i]
		if i+1 < last {
			lead, bulge = off[i], sin*off[i+1]
			off[i+1] *= cos
		}
		linalg.Rotate(cos, sin, upper.vector, lower.vector)
	}
}
