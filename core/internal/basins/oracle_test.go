package basins

import (
	"fmt"
	"maps"
	"math"
	"math/bits"
	"slices"
)

// An oracle has the objective of each feasible choice by its bit mask, and follows the definitions word for word.
type oracle struct {
	values map[uint]float64
	// tie is the difference up to which two objectives are the same.
	tie float64
}

func maskOf(items []int) (mask uint) {
	for _, j := range items {
		mask |= 1 << j
	}
	return mask
}

func (o oracle) neighbours(of uint) (masks []uint) {
	for mask := range o.values {
		if bits.OnesCount(mask^of) == 2 {
			masks = append(masks, mask)
		}
	}
	return masks
}

// reach is all that chains of swaps lead to through objectives from low to high.
func (o oracle) reach(from uint, low, high float64) []uint {
	found := []uint{from}
	for i := 0; i < len(found); i++ {
		for _, next := range o.neighbours(found[i]) {
			if v := o.values[next]; v >= low-o.tie && v <= high+o.tie && !slices.Contains(found, next) {
				found = append(found, next)
			}
		}
	}
	return found
}

func (o oracle) plateau(of uint) []uint { return o.reach(of, o.values[of], o.values[of]) }

// bestSwaps are the best of the neighbours that improve on some choices of one objective.
func (o oracle) bestSwaps(from ...uint) (masks []uint) {
	least := math.Inf(1)
	for _, mask := range from {
		for _, next := range o.neighbours(mask) {
			if v := o.values[next]; v < o.values[mask]-o.tie {
				masks, least = append(masks, next), min(least, v)
			}
		}
	}
	return slices.DeleteFunc(masks, func(mask uint) bool { return o.values[mask] > least+o.tie })
}

// ends lists the minima that best swaps can lead to, each by the least mask on its plateau.
func (o oracle) ends(from uint, known map[uint][]uint) []uint {
	if known[from] != nil {
		return known[from]
	}
	swaps := o.bestSwaps(from)
	if len(swaps) == 0 {
		swaps = o.bestSwaps(o.plateau(from)...)
	}
	var ends []uint
	for _, next := range swaps {
		ends = append(ends, o.ends(next, known)...)
	}
	if ends == nil {
		ends = []uint{slices.Min(o.plateau(from))}
	}
	slices.Sort(ends)
	known[from] = slices.Compact(ends)
	return known[from]
}

// ridge is the lowest level at which a chain leads to a wanted choice, or +Inf.
func (o oracle) ridge(from uint, isWanted func(uint) bool) float64 {
	levels := slices.Sorted(maps.Values(o.values))
	at, _ := slices.BinarySearchFunc(levels, 0, func(level float64, _ int) int {
		if level >= o.values[from] && slices.ContainsFunc(o.reach(from, math.Inf(-1), level), isWanted) {
			return 1
		}
		return -1
	})
	return append(levels, math.Inf(1))[at]
}

func (o oracle) same(a, b float64) bool { return a == b || math.Abs(a-b) <= 2*o.tie }

func (o oracle) check(minima []Minimum) error {
	// Where best swaps tie, a choice may lead to any of several minima.
	known, sure, possible := map[uint][]uint{}, map[uint]int{}, map[uint]int{}
	for mask := range o.values {
		for _, end := range o.ends(mask, known) {
			possible[end]++
			sure[end] += 1 / len(known[mask])
		}
	}
	if len(minima) != len(possible) {
		return fmt.Errorf("there are %d minima, not %d", len(possible), len(minima))
	}
	total, earlier := 0, []uint{}
	for i, m := range minima {
		mask := maskOf(m.Items)
		value, isFeasible := o.values[mask]
		end := slices.Min(o.plateau(mask))
		barrier, ridge := math.Inf(1), math.Inf(1)
		if m.Barrier != nil {
			barrier = *m.Barrier
		}
		if m.Joins != nil {
			ridge = m.Joins.Objective
		}
		switch {
		case !isFeasible || !o.same(value, m.Objective) || !slices.IsSorted(m.Items) || i > 0 && m.Objective < minima[i-1].Objective:
			return fmt.Errorf("minimum %d is %+v, but its items have the objective %v", i, m, value)
		case possible[end] == 0 || m.Size < sure[end] || m.Size > possible[end]:
			return fmt.Errorf("minimum %d has the size %d, and not %d to %d", i, m.Size, sure[end], possible[end])
		case !o.same(barrier, o.ridge(mask, func(other uint) bool { return o.values[other] < value-o.tie })):
			return fmt.Errorf("minimum %d has the wrong barrier %v", i, barrier)
		case !o.same(ridge, o.ridge(mask, func(other uint) bool { return slices.Contains(earlier, other) })):
			return fmt.Errorf("minimum %d has the wrong ridge %v", i, ridge)
		}
		if m.Joins != nil {
			reached := o.reach(mask, math.Inf(-1), ridge)
			if first := slices.IndexFunc(earlier, func(other uint) bool { return slices.Contains(reached, other) }); first != m.Joins.Minimum {
				return fmt.Errorf("minimum %d joins %d, not %d", i, first, m.Joins.Minimum)
			}
		}
		total, earlier = total+m.Size, append(earlier, mask)
		delete(possible, end)
	}
	if total != len(o.values) {
		return fmt.Errorf("the basins hold %d of %d choices", total, len(o.values))
	}
	return nil
}
