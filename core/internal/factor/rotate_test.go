package factor

import (
	"math"
	"testing"

	"dashqp/core/internal/random"
)

// Too few rounds would leave the weight in a few entries, or in the first r rows.
func TestRotationIsAsEvenAsAUniformOne(t *testing.T) {
	const p, r = 1000, 100
	rows := make([][]float64, p)
	for i := range rows {
		rows[i] = make([]float64, r)
		if i < r {
			rows[i][i] = 1
		}
	}
	rotateAtRandom(random.New(1), rows)

	var kurtosis, normVariance float64
	for _, row := range rows {
		squaredNorm := 0.0
		for _, x := range row {
			squaredNorm += x * x
			kurtosis += x * x * x * x * p / r
		}
		normVariance += math.Pow(squaredNorm-float64(r)/p, 2) / p
	}
	if want := 3.0 * p / (p + 2); math.Abs(kurtosis-want) > 0.06 {
		t.Errorf("the entries' kurtosis is %g, want %g", kurtosis, want)
	}
	// A row's squared norm follows Beta(r/2, (p−r)/2).
	if want := 2.0 * r * (p - r) / (p * p * (p + 2)); math.Abs(normVariance/want-1) > 0.15 {
		t.Errorf("the squared norms' variance is %g, want %g", normVariance, want)
	}
}
