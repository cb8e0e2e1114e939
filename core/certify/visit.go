package certify

import (
	"math"
	"slices"

	"dashqp/core/internal/linalg"
	"dashqp/core/internal/pace"
	"dashqp/core/internal/qp"
	"dashqp/core/internal/relax"
)

// visit writes a node's records, and returns the item to branch on, or −1 for a leaf.
func (t *tree) visit(n *node) (item int) {
	t.nodes++
	patience := nodePatience
	if n == t.root {
		patience = rootPatience
	}
	for isChanged := true; isChanged; isChanged = t.isDualWritten && t.fix(n) {
		if t.isSettled(n) {
			return -1
		}
		t.relax(n, patience)
		if n.isClosed {
			return -1
		}
	}
	t.noteSplitWeights()
	if item = t.mostFractional(); item >= 0 {
		return item
	}
	t.offerRelaxation()
	t.relaxClosely(n)
	if n.bound >= t.cutoff() {
		return -1
	}
	if item = t.mostFractional(); item < 0 {
		item = t.anyChoice()
	}
	if item < 0 {
		t.closeWithOwnSplit(n)
	}
	return item
}

// isSettled applies k and the counts, and reports whether the node needs no relaxation.
func (t *tree) isSettled(n *node) bool {
	for {
		places := t.placesLeft()
		if places < 0 || slices.Contains(t.signs, 0) {
			n.bound, n.isClosed = math.Inf(1), true
		}
		if n.bound >= t.cutoff() {
			return true
		}
		for j, allowed := range t.signs {
			if places == 0 && allowed.isUndecided() && !t.isHeld[j] {
				t.set(j, isZero)
			}
		}
		if !t.applyCount(n) {
			return false
		}
	}
}

// applyCount looks for a count that is broken or has no slack, and reports whether one decided anything.
// The multiplier ±1 on it is a Farkas certificate of that.
func (t *tree) applyCount(n *node) bool {
	for c, count := range t.model.Counts {
		in, undecided := 0, 0
		for _, j := range count.Items {
			if t.signs[j]&isZero == 0 {
				in++
			} else if t.signs[j] != isZero {
				undecided++
			}
		}
		t.meter.Spend(len(count.Items) * pace.Scalar / 4)
		isFull, isShortOfItems := in+min(1, undecided) > count.Max, in+max(0, undecided-1) < count.Min
		if !isFull && !isShortOfItems || t.countIndex[c] < 0 {
			continue
		}
		prices := make([]float64, len(t.model.Counts))
		if prices[c] = -1; isFull {
			prices[c] = 1
		}
		t.deriveFarkas(nil, prices, allDigits)
		t.write(n)
		if n.isClosed {
			return true
		}
		before := len(n.records)
		t.fix(n)
		if len(n.records) > before {
			return true
		}
	}
	return false
}

// relax solves the relaxation, and writes what that proves.
func (t *tree) relax(n *node, patience float64) {
	r := t.relaxed
	if r.OnBound = nil; n == t.root {
		// A search that ends inside a long root should have a bound too.
		start, wait := t.meter.Spent(), int64(firstReview)
		r.OnBound = func(bound float64) {
			if spent := t.meter.Spent() - start; spent >= wait && !math.IsInf(bound, 1) {
				wait = reviewGrowth * spent
				t.writePoint(n)
			}
		}
	}
	r.Solve(t.within(aimedGap), patience)
	if (math.IsInf(r.Bound, 1) || r.Status == qp.Infeasible) && t.findFarkas() {
		t.write(n)
	} else {
		t.writePoint(n)
	}
}

// relaxClosely spares no work and no digit. The checker may then prove what floating point cannot show.
func (t *tree) relaxClosely(n *node) {
	tolerance, digits := t.relaxed.QP.Tolerance, t.digits
	t.relaxed.QP.Tolerance, t.digits = qp.Tight, allDigits+digitStep
	t.relax(n, 0)
	t.relaxed.QP.Tolerance, t.digits = tolerance, digits
}

// writePoint writes the relaxation's point with as few digits as keep most of its bound.
func (t *tree) writePoint(n *node) {
	r, d, cutoff := t.relaxed, &t.dual, t.cutoff()
	needed := r.Bound - roundingLoss*math.Abs(r.Bound-cutoff)
	switch {
	case r.Bound >= cutoff:
		needed = cutoff
	case math.IsInf(cutoff, 1):
		needed = r.Bound - roundingLoss*roundingLoss*math.Abs(r.Bound)
	}
	var bound float64
	support := slices.Sorted(slices.Values(r.QP.Support()))
	for digits := max(fewestDigits, t.digits-digitStep/2); ; digits += digitStep {
		d.isFarkas, d.items, d.weights = false, d.items[:0], d.weights[:0]
		for _, j := range support {
			if t.signs[j] != isZero {
				d.items, d.weights = append(d.items, j), append(d.weights, rounded(r.QP.X[j], digits))
			}
		}
		t.setMultipliers(d, r.QP.Multiplier, r.CountPrices(), digits)
		t.derive(d)
		if bound = t.sum(d).bound(); bound >= needed {
			t.digits = digits
			break
		} else if digits >= allDigits {
			break
		}
	}
	if t.isDualWritten = false; !math.IsInf(bound, -1) {
		t.write(n)
	}
}

// write adds the dual in hand to a node, in place of a spare one that is no better.
func (t *tree) write(n *node) {
	bound, before := t.sum(&t.dual).bound(), len(n.records)
	if bound >= n.bound {
		n.records, n.bound = n.records[:before-n.spare], bound
	}
	start := len(n.records)
	n.records = t.appendDual(n.records, &t.dual)
	n.spare, n.isClosed, t.isDualWritten = len(n.records)-start, bound >= t.cutoff(), true
	t.bytes += len(n.records) - before
	t.meter.Spend((2 + len(t.dual.items)) * numberWork)
}

// fix decides each item for which the dual in hand closes one side, and reports whether the relaxation would change.
func (t *tree) fix(n *node) (isChanged bool) {
	r, sums, cutoff := t.relaxed, t.sum(&t.dual), t.cutoff()
	var decided [len(signNames)][]int
	for j, allowed := range t.signs {
		if !allowed.isUndecided() || t.model.Hold[j] {
			continue
		}
		if in, out := t.boundsIf(&t.dual, sums, j); in >= cutoff {
			decided[isZero], t.lowest = append(decided[isZero], j), min(t.lowest, in)
			isChanged = isChanged || r.QP.X[j] != 0
		} else if out >= cutoff {
			decided[notZero], t.lowest = append(decided[notZero], j), min(t.lowest, out)
			isChanged = isChanged || r.Indicator(j) < 1
		}
	}
	before := len(n.records)
	for kept, items := range decided {
		if items == nil {
			continue
		}
		n.records = append(append(n.records, "fix "...), signNames[kept]...)
		for _, j := range items {
			n.records = appendIndex(n.records, t.model.Origin[j])
		}
		n.records, n.spare = append(n.records, '\n'), 0
	}
	t.bytes += len(n.records) - before
	// The relaxation may pause, so it is told only once the records are whole.
	for kept, items := range decided {
		for _, j := range items {
			t.set(j, t.signs[j]&signs(kept))
		}
	}
	t.meter.Spend((len(t.signs) + len(n.records) - before) * pace.Scalar)
	return isChanged || decided[notZero] != nil && t.placesLeft() <= 0
}

// mostFractional is an item that keeps the relaxation from being an answer, or −1. It has the
// largest variance times distance of its indicator from 1, so that both children move the relaxation.
func (t *tree) mostFractional() int {
	r, m := t.relaxed, t.model
	used := 0
	for _, j := range r.QP.Support() {
		if t.signs[j].isUndecided() && !t.isHeld[j] && !r.QP.Negligible(j) {
			used++
		}
	}
	isOverfull := used > t.placesLeft() || r.IsPriced()
	item, highest := -1, 0.0
	for _, j := range r.QP.Support() {
		z := r.QP.X[j]
		isTooSmall, score := math.Abs(z) < m.MinBuy[j], z*z*m.Unit[j]
		switch {
		case r.State[j] == relax.Free && (isTooSmall || isOverfull):
			score *= wholeIndicator - r.Indicator(j)
		case t.signs[j] != notZero || !isTooSmall:
			continue
		}
		if score > highest {
			item, highest = j, score
		}
	}
	t.meter.Spend(4 * len(r.QP.Support()) * pace.Scalar)
	return item
}

// anyChoice is an item that is not yet decided in some way that matters, or −1. One with a weight comes first.
func (t *tree) anyChoice() int {
	m, item := t.model, -1
	isCombinatorial := m.Counts != nil || t.relaxed.Undecided > t.placesLeft()
	for j, allowed := range t.signs {
		isChoice := allowed.isUndecided() && !m.Hold[j] && (isCombinatorial || m.MinBuy[j] > 0) || allowed == notZero && m.MinBuy[j] > 0
		if isChoice && (item < 0 || math.Abs(t.relaxed.QP.X[j]) > math.Abs(t.relaxed.QP.X[item])) {
			item = j
		}
	}
	return item
}

// offerRelaxation fits the items that the relaxation uses.
func (t *tree) offerRelaxation() {
	r := t.relaxed
	var items []int
	for j, state := range r.State {
		if state.Selected() || state == relax.Free && !r.QP.Negligible(j) {
			items = append(items, j)
		}
	}
	t.selection.Fit(t.model, items, linalg.Pick(r.QP.X, items), "tree")
}

// closeWithOwnSplit bounds a leaf by a split of its few items alone, which may be definite where Σ is not.
func (t *tree) closeWithOwnSplit(n *node) {
	items := t.openItems(t.signs)
	if len(items) == 0 || len(items) == t.model.Size() || len(items) > mostDense {
		return
	}
	m := t.model.Subset(items, t.meter)
	own := t.newSplitter(m).plain()
	if own == nil {
		return
	}
	leaf := &node{records: own.records, bound: math.Inf(-1)}
	t.newTree(m, own, linalg.Pick(t.signs, items), leaf).relaxClosely(leaf)
	if leaf.bound > n.bound {
		n.records, n.spare, n.bound, n.isClosed = append(n.records, leaf.records...), 0, leaf.bound, leaf.isClosed
		t.bytes += len(leaf.records)
	}
}

// noteSplitWeights adds what this node's bound would gain from each item's d, which is z²(1/indicator − 1).
func (t *tree) noteSplitWeights() {
	r, total := t.relaxed, 0.0
	support := r.QP.Support()
	for _, j := range support {
		if r.State[j] == relax.Free {
			total += math.Abs(r.QP.X[j])
		}
	}
	for _, j := range support {
		if z := math.Abs(r.QP.X[j]); r.State[j] == relax.Free {
			// Before any tuning, take indicators in proportion to the weights.
			whole := max(total/float64(max(1, r.Remaining)), t.model.MinBuy[j])
			if t.split.isTuned {
				whole = z / r.Indicator(j)
			}
			t.splitWeight[t.model.Origin[j]] += z * max(whole-z, leastWeight*z)
		}
	}
	t.meter.Spend(2 * len(support) * pace.Scalar)
}
