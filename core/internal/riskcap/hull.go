package riskcap

import (
	"cmp"
	"math"
	"slices"
)

// hull is the rising part of the upper convex hull of some points, from the least variance up.
type hull []point

// slope is the return weight at which two points are equally good.
func slope(low, high point) float64 { return (high.excess - low.excess) / (high.reward - low.reward) }

// isAbove reports whether the middle point lies above the chord of the others.
func isAbove(low, middle, high point) bool {
	return (middle.reward-low.reward)*(high.excess-low.excess) > (high.reward-low.reward)*(middle.excess-low.excess)
}

func (h *hull) add(p point) {
	at, _ := slices.BinarySearchFunc(*h, p, func(a, b point) int { return cmp.Or(cmp.Compare(a.excess, b.excess), cmp.Compare(b.reward, a.reward)) })
	all := slices.Insert(*h, at, p)
	kept := all[:0]
	for _, next := range all {
		if len(kept) > 0 && next.reward <= kept[len(kept)-1].reward {
			continue
		}
		for len(kept) > 1 && !isAbove(kept[len(kept)-2], kept[len(kept)-1], next) {
			kept = kept[:len(kept)-1]
		}
		kept = append(kept, next)
	}
	*h = kept
}

// crossing is the slope of the edge that passes the cap, or 0 if none does.
func (h hull) crossing(g *Goal) float64 {
	if at := slices.IndexFunc(h, func(p point) bool { return !g.allows(p) }); at > 0 {
		return slope(h[at-1], h[at])
	}
	return 0
}

// dual is the lowest bound on the reward that the price alone could give at this return weight.
func (h hull) dual(weight float64) float64 {
	most := math.Inf(-1)
	for _, p := range h {
		most = max(most, p.reward-p.excess/weight)
	}
	return most
}
