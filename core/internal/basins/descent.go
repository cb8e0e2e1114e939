package basins

import (
	"math"
	"slices"

	"dashqp/core/internal/linalg"
	"dashqp/core/internal/pace"
)

// none is beyond every place in a descent's order.
const none = math.MaxInt

// A descent is the basins and the merge tree of some objectives. It goes up through the
// levels, each of which is a run of objectives that tie with the one before.
type descent struct {
	choices *space
	// order has the ranks of the feasible choices, by level and then by rank.
	order []int
	// basin is the minimum that each rank leads to, or −1.
	basin []int
	// minima lack their items. plateaus has the ranks of each, and levels the start of its level.
	minima   []Minimum
	plateaus [][]int
	levels   []int

	// first and last are the places in order of each clique's members so far.
	first, last []int
	// exit is each place's best neighbour on a lower level.
	exit []int
	// tied joins the places on one plateau, and merged the minima that are connected so far.
	tied, merged forest
}

// A forest is a union-find structure in which each set's root is its least member.
type forest []int

func (f forest) root(i int) int {
	for f[i] != i {
		f[i] = f[f[i]]
		i = f[i]
	}
	return i
}

// join returns the two roots, of which the higher is one no more.
func (f forest) join(a, b int) (low, high int) {
	a, b = f.root(a), f.root(b)
	low, high = min(a, b), max(a, b)
	f[high] = low
	return low, high
}

func descend(choices *space, objectives []float64, offset, floor float64, meter *pace.Meter) *descent {
	d := &descent{choices: choices, basin: slices.Repeat([]int{-1}, len(objectives))}
	for rank, objective := range objectives {
		if !math.IsInf(objective, 1) {
			d.order = append(d.order, rank)
		}
	}
	sortBy(d.order, objectives)
	d.first, d.last = slices.Repeat([]int{none}, choices.cliqueCount()), make([]int, choices.cliqueCount())
	d.exit, d.tied = make([]int, len(d.order)), linalg.Every(len(d.order))
	for start, end := 0, 1; start < len(d.order); start, end = end, end+1 {
		for ; end < len(d.order); end++ {
			before := objectives[d.order[end-1]]
			if objectives[d.order[end]]-before > tieShare*math.Abs(before+offset)+floor {
				break
			}
		}
		objective := objectives[d.order[start]]
		slices.Sort(d.order[start:end])
		d.link(start, end)
		d.drain(start, end, objective)
		d.merge(start, end, objective)
		meter.Spend((end - start) * 20 * len(choices.subset) * pace.Scalar)
	}
	d.setBarriers()
	return d
}

// link finds a level's plateaus, and each choice's best swap.
func (d *descent) link(start, end int) {
	for at := start; at < end; at++ {
		d.exit[at] = none
		for _, clique := range d.choices.cliquesOf(d.order[at]) {
			first := d.first[clique]
			if first < start {
				d.exit[at] = min(d.exit[at], first)
			}
			if first != none && d.last[clique] >= start {
				d.tied.join(at, d.last[clique])
			}
			d.first[clique], d.last[clique] = min(first, at), at
		}
	}
}

// drain gives each choice of a level its basin. One with no better neighbour takes the
// best way off its plateau, and a plateau with no way off is a minimum.
func (d *descent) drain(start, end int, objective float64) {
	wayOff := slices.Repeat([]int{none}, end-start)
	for at := start; at < end; at++ {
		root := d.tied.root(at) - start
		wayOff[root] = min(wayOff[root], d.exit[at])
	}
	for at := start; at < end; at++ {
		root, rank, exit := d.tied.root(at), d.order[at], d.exit[at]
		if exit == none {
			exit = wayOff[root-start]
		}
		switch {
		case exit != none:
			d.basin[rank] = d.basin[d.order[exit]]
		case root == at:
			d.basin[rank] = len(d.minima)
			d.merged, d.levels = append(d.merged, len(d.minima)), append(d.levels, start)
			d.minima, d.plateaus = append(d.minima, Minimum{Objective: objective}), append(d.plateaus, []int{rank})
		default:
			basin := d.basin[d.order[root]]
			d.basin[rank], d.plateaus[basin] = basin, append(d.plateaus[basin], rank)
		}
		d.minima[d.basin[rank]].Size++
	}
}

// merge connects the basins that meet at a level. A clique's members so far are all connected to its first.
func (d *descent) merge(start, end int, objective float64) {
	var joined []int
	for _, rank := range d.order[start:end] {
		for _, clique := range d.choices.cliquesOf(rank) {
			if low, high := d.merged.join(d.basin[rank], d.basin[d.order[d.first[clique]]]); low != high {
				joined = append(joined, high)
			}
		}
	}
	for _, minimum := range joined {
		d.minima[minimum].Joins = &Ridge{d.merged.root(minimum), objective}
	}
}

// setBarriers looks past any minimum that is only as good.
func (d *descent) setBarriers() {
	for i := range d.minima {
		switch joins := d.minima[i].Joins; {
		case joins == nil:
		case d.levels[joins.Minimum] < d.levels[i]:
			d.minima[i].Barrier = &joins.Objective
		default:
			d.minima[i].Barrier = d.minima[joins.Minimum].Barrier
		}
	}
}
