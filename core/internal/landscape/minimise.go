package landscape

import (
	"math"

	"dashqp/core/internal/frankwolfe"
)

// moves are the six ways to pass attention from one item to another. They run
// along the triangle's edges, so a search can follow an edge.
var moves = [6][2]int{{0, 1}, {1, 0}, {0, 2}, {2, 0}, {1, 2}, {2, 1}}

// Minimiser is the lowest point found. f* is not convex, so every valley of a
// coarse lattice is searched, and compared with the best corner.
func (s *Surface) Minimiser(delta float64) Spot {
	// A lattice point is each item's lack of attention, in cells.
	var lattice [seedCells + 1][seedCells + 1]Spot
	each := func(visit func(lack [3]int)) {
		for i := range seedCells + 1 {
			for j := range seedCells + 1 - i {
				visit([3]int{i, j, seedCells - i - j})
			}
		}
	}
	each(func(lack [3]int) {
		var t Attention
		for j := range t {
			t[j] = 1 - float64(lack[j])/seedCells
		}
		lattice[lack[0]][lack[1]] = s.spot(t, delta)
	})
	best := s.BestCorner()
	each(func(lack [3]int) {
		seed := lattice[lack[0]][lack[1]]
		for _, move := range moves {
			next := lack
			next[move[0]]++
			next[move[1]]--
			// A low corner must not hide a valley beside it.
			if next[move[1]] >= 0 && next[move[0]] < seedCells && lattice[next[0]][next[1]].Value < seed.Value {
				return
			}
		}
		if found := s.refine(seed, delta); found.Value < best.Value-tieShare*math.Abs(found.Value) {
			best = found
		}
	})
	return best
}

// refine is a compass search, which needs no curvature and minds no kink at a bound.
func (s *Surface) refine(at Spot, delta float64) Spot {
	stride := 0.5 / seedCells
	for poll := 0; poll < mostPolls && stride >= finestStride; poll++ {
		before := at.Value
		for _, move := range moves {
			t := at.T
			if amount := min(stride, t[move[0]], 1-t[move[1]]); amount > 0 {
				t[move[0]] -= amount
				t[move[1]] += amount
				at = lower(at, s.spot(t, delta))
			}
		}
		if at.Value == before {
			stride /= 4
		}
	}
	return at
}

// Path is the filter's Frank-Wolfe descent from the centre, with the box kept in
// its gradient. It is empty if the limits cannot be met.
func (s *Surface) Path(steps int, delta float64) []Spot {
	path := []Spot{}
	for d := frankwolfe.NewDescent(s, 3, 2, frankwolfe.DefaultAlpha, delta); d.Usable() && len(path) <= steps; d.Step() {
		path = append(path, Spot{Attention(d.Attention), d.Point.Value})
	}
	return path
}
