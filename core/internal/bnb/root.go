package bnb

import (
	"math"
	"slices"

	"dashqp/core/internal/model"
	"dashqp/core/internal/relax"
)

// root is the latest certificate of a tree's first node. It rules out more items
// each time that the best answer improves.
type root struct {
	relax.Certificate
	states []relax.State
	// closed is the bound for what the root had decided before that certificate.
	closed float64
	// lambda and weights are the relaxation's, to start a later root from.
	lambda  float64
	weights []float64
}

func (t *tree) rememberRoot() {
	latest := root{t.relaxed.Certificate, slices.Clone(t.relaxed.State), t.closed, t.relaxed.Lambda, slices.Clone(t.relaxed.QP.X)}
	latest.ReducedCost = slices.Clone(latest.ReducedCost)
	if side := t.current.signChild(); side >= 0 {
		t.signRoots[side] = latest
	} else {
		t.root = latest
	}
}

// survivors lists the items that may be in a better answer, and gives a bound for
// the selections that need any other. After a branch on signs, an item must be
// ruled out on both sides.
func (t *tree) survivors() (items []int, dropped float64) {
	roots := t.signRoots
	if roots == nil {
		roots = []root{t.root}
	}
	dropped = math.Inf(1)
	for i := range roots {
		dropped = min(dropped, roots[i].closed)
	}
	for j := range t.model.Size() {
		bound := math.Inf(1)
		for i := range roots {
			bound = min(bound, roots[i].boundWith(j))
		}
		if bound >= t.pool.Objective {
			dropped = min(dropped, bound)
		} else {
			items = append(items, j)
		}
	}
	return items, dropped
}

// boundWith bounds the selections that have item j, beyond those that closed covers.
func (r *root) boundWith(j int) float64 {
	switch state := r.states[j]; {
	case state == relax.Out:
		return math.Inf(1)
	case state != relax.Free || math.IsInf(r.Bound, -1):
		return math.Inf(-1)
	}
	in, _ := r.BoundIf(j)
	return in
}

// restartAs is a new tree with the same split, for a model on the given items of this
// one's. Its root starts from this root.
func (t *tree) restartAs(m *model.Model, items []int, shared *Solver) *tree {
	next := newTree(m, t.splitOf(items), shared)
	next.relaxed.QP.Restart()
	next.relaxed.SetLambda(t.root.lambda)
	for i, j := range items {
		if z := t.root.weights[j]; z != 0 {
			next.relaxed.QP.Start(i, z)
		}
	}
	next.queue.nodes[0].duals = next.relaxed.Duals
	return next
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
