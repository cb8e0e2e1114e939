package bnb

import (
	"math"
	"slices"

	"dashqp/core/internal/relax"
)

// root is the latest certificate of a tree's first node. It rules out more items
// each time that the best answer improves.
type root struct {
	relax.Certificate
	states []relax.State
	// closed is the bound for what the root had decided before that certificate.
	closed float64
}

func (t *tree) rememberRoot() {
	t.root = root{t.relaxed.Certificate, slices.Clone(t.relaxed.State), t.closed}
	t.root.ReducedCost = slices.Clone(t.root.ReducedCost)
}

// survivors lists the items that may be in a better answer, and gives a bound for
// the selections that need any other.
func (t *tree) survivors() (items []int, dropped float64) {
	dropped = t.root.closed
	for j, state := range t.root.states {
		if state == relax.Free && !math.IsInf(t.root.Bound, -1) {
			if in, _ := t.root.BoundIf(j); in >= t.pool.Objective {
				dropped = min(dropped, in)
				continue
			}
		}
		if state != relax.Out {
			items = append(items, j)
		}
	}
	return items, dropped
}

// splitOf is the tree's d for the given items, or nil if it has none.
func (t *tree) splitOf(items []int) (split []float64) {
	if t.hasSplit {
		for _, j := range items {
			split = append(split, t.relaxed.Split()[j])
		}
	}
	return split
}

// noteSplitWeights adds how much this node's bound would gain from each item's d.
// That is z²(1/indicator − 1): the perspective term's excess over z².
func (t *tree) noteSplitWeights() {
	r := t.relaxed
	total := 0.0
	for j, state := range r.State {
		if state == relax.Free {
			total += math.Abs(r.QP.X[j])
		}
	}
	for j, state := range r.State {
		z := math.Abs(r.QP.X[j])
		if state != relax.Free || z == 0 {
			continue
		}
		// With no split yet, take indicators in proportion to the weights.
		whole := max(total/float64(r.Remaining), t.model.MinBuy[j])
		if t.hasSplit {
			whole = z / r.Indicator(j)
		}
		t.splitWeight[j] += z * max(whole-z, leastSplitWeight*z)
	}
}
