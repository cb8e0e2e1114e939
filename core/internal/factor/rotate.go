package factor

import (
	"math/bits"

	"dashqp/core/internal/random"
)

// rotateAtRandom multiplies rows, from the left, by a random rotation. It takes
// Kac's walk: each round pairs the rows at random and turns every pair by a
// uniform angle. That costs O(pr log p), where orthonormalising Gaussian
// directions costs O(pr²).
func rotateAtRandom(stream *random.Stream, rows [][]float64) {
	// A round leaves 3/4 of the fourth moments' excess over those of a uniform
	// rotation. The excess starts near p, so this many bring it below 1%.
	rounds := 16 + 4*bits.Len(uint(len(rows)))
	order := append([][]float64(nil), rows...)
	for range rounds {
		for i := len(order) - 1; i > 0; i-- {
			j := stream.Intn(i + 1)
			order[i], order[j] = order[j], order[i]
		}
		for i := 1; i < len(order); i += 2 {
			cos, sin := stream.Angle()
			turn(order[i-1], order[i], cos, sin)
		}
	}
}

// turn rotates the pair of rows in place. It is unrolled because a loop's own
// cost dominates in wasm.
func turn(first, second []float64, cos, sin float64) {
	turned := func(x, y float64) (float64, float64) {
		return float64(cos*x) - float64(sin*y), float64(sin*x) + float64(cos*y)
	}
	for ; len(first) >= 4 && len(second) >= 4; first, second = first[4:], second[4:] {
		first[0], second[0] = turned(first[0], second[0])
		first[1], second[1] = turned(first[1], second[1])
		first[2], second[2] = turned(first[2], second[2])
		first[3], second[3] = turned(first[3], second[3])
	}
	for j := range first {
		first[j], second[j] = turned(first[j], second[j])
	}
}
