// Package heuristic holds the primal heuristics, which find answers and prove nothing.
package heuristic

import (
	"cmp"
	"math"
	"slices"

	"dashqp/core/internal/incumbent"
	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/relax"
)

// FirstGuess offers an answer made of the items that look best on their own, so
// that even the shortest solve has something to give. It may find none.
func FirstGuess(m *model.Model, candidates []int, pool *incumbent.Pool, meter *pace.Meter) {
	share := 1 / float64(min(m.K, guessSize))
	merit := func(j int) float64 { return m.Mu[j] - m.Variance[j]*share }
	order := slices.Clone(candidates)
	slices.SortStableFunc(order, func(a, b int) int {
		// Current holdings come first, since a cap on turnover may allow little else.
		return cmp.Or(cmp.Compare(math.Abs(m.CurrentOf(b)), math.Abs(m.CurrentOf(a))), cmp.Compare(merit(b), merit(a)))
	})
	var items []int
	for _, held := range []bool{true, false} {
		for _, j := range order {
			if m.Hold[j] == held {
				items = append(items, j)
			}
		}
	}
	items = m.NewTally().Extend(nil, items, nil, m.K)
	selection := relax.NewSelection(pool, meter)
	most := min(m.K, len(items))
	for size := min(guessSize, most); ; size = min(2*size, most) {
		selection.Fit(m, items[:size], make([]float64, size), "guess")
		if pool.Found() || size == most || size > 16*guessSize {
			return
		}
	}
}
