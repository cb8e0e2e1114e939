package linalg

import (
	"math"
	"slices"
	"testing"

	"dashqp/core/internal/random"
)

func TestSelectNthAgreesWithSorting(t *testing.T) {
	stream := random.New(1)
	for count := 1; count < 60; count++ {
		given := make([]float64, count)
		for i := range given {
			given[i] = math.Round(5 * stream.Normal())
		}
		for n, want := range slices.Sorted(slices.Values(given)) {
			values := slices.Clone(given)
			if got := SelectNth(values, n); got != want || slices.Max(values[:n+1]) != want {
				t.Fatalf("rank %d of %v: got %v, leaving %v", n, given, got, values)
			}
		}
	}
}
