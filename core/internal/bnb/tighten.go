package bnb

import (
	"math"

	"dashqp/core/internal/linalg"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/relax"
)

// A Tightener bounds the pool's rank on some items of the problem as given, each in its state.
// It must be exact once no choice is left. The weights are those behind the bound, or nil.
type Tightener func(items []int, states []relax.State, meter *pace.Meter) (bound float64, weights []float64)

// boundTightened tries that bound on a node whose relaxation leaves nothing to branch on.
// Unless that closes it, it proposes the largest weight that is still in doubt, or −1.
func (t *tree) boundTightened() (item int, closed bool) {
	r, m, items := t.relaxed, t.model, t.openItems()
	bound, weights := t.tighten(m.OriginsOf(items), linalg.Pick(r.State, items), t.meter)
	t.current.bound = max(t.current.bound, bound)
	item, largest := -1, 0.0
	for i, z := range weights {
		j := items[i]
		isTooSmall := math.Abs(z) < m.MinBuy[j] && (r.State[j] == relax.In || r.State[j] == relax.Free && z != 0)
		isChoice := r.State[j] == relax.Free && z != 0 && (r.Remaining < r.Undecided || t.rounder.tally.CountsOf(j) != nil)
		if size := math.Abs(z) * math.Sqrt(m.Unit[j]); (isTooSmall || isChoice) && size >= largest {
			item, largest = j, size
		}
	}
	return item, t.current.bound >= t.pool.Cutoff() || t.pool.Unbounded
}
