package heuristic

import (
	"cmp"
	"math"
	"slices"

	"dashqp/core/internal/bnb"
	"dashqp/core/internal/linalg"
	"dashqp/core/internal/pace"
)

// searchNeighbourhood is large neighbourhood search: a short branch-and-bound on the
// incumbent's items and some promising others. It honours every limit, as the tree does.
func (s *Search) searchNeighbourhood() {
	s.chooseIncumbent()
	s.fit("neighbourhood")
	gradient := make([]float64, s.Size())
	s.meter.Spend(s.Multiply(gradient, s.items, s.weights))
	linalg.Scale(2, gradient)
	linalg.Axpy(-1, s.Mu, gradient)
	for r := 0; r < len(s.Rows) && len(s.items) > 0; r++ {
		linalg.Axpy(s.selection.Multipliers()[r], s.Rows[r].Weights, gradient)
	}
	promise := s.promises(gradient)
	order := linalg.Every(s.Size())
	slices.SortFunc(order, func(a, b int) int { return cmp.Or(cmp.Compare(promise[b], promise[a]), a-b) })
	s.meter.Spend(20 * s.Size() * pace.Scalar)
	// The best item of each count gives the tree a way round a maximum that is reached.
	further := s.furtherNeighbours()
	items := slices.Concat(s.items, order[:further], s.tally.Extend(nil, order, nil, min(s.K, further)))
	slices.Sort(items)
	tree := pace.NewTask(bnb.New(s.Subset(slices.Compact(items), s.meter), s.pool, &bnb.Log{}).Run)
	defer tree.Stop()
	for tree.Spent() < neighbourhoodWork && !tree.Resume() {
		s.meter.Spend(pace.Quantum)
	}
	s.meter.Spend(int(tree.Spent() % pace.Quantum))
}

func (s *Search) furtherNeighbours() int { return min(s.Size(), len(s.items)+extraNeighbours) }

// promises rates each item by what its first weight gains per unit, in its own units, with noise.
// A minimum buy makes that a step, which pays for its own variance.
func (s *Search) promises(gradient []float64) []float64 {
	promise, spread := make([]float64, s.Size()), 0.0
	for j, g := range gradient {
		promise[j] = math.Inf(-1)
		if s.Upper[j] > 0 {
			promise[j] = -g / s.deviation[j]
		}
		if s.Lower[j] < 0 {
			promise[j] = max(promise[j], g/s.deviation[j])
		}
		promise[j] -= s.least[j]
		spread += math.Abs(g) / s.deviation[j] / float64(s.Size())
	}
	if s.HasMinimumBuy() {
		// Most slopes are then steep, and only their differences tell the items apart.
		best := slices.Sorted(slices.Values(promise))[s.Size()-s.furtherNeighbours():]
		spread = min(spread, best[len(best)-1]-best[0])
	}
	noise := spread * promiseNoise * s.stream.Float64()
	for j := range promise {
		promise[j] += noise * s.stream.Float64()
		if s.CurrentOf(j) != 0 {
			promise[j] += noise + spread
		}
	}
	return promise
}
