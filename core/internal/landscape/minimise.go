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
	best := s.BestCorner()
	for face := range s.faces {
		best = s.lowestOn(face, best, delta)
	}
	return best
}

// lowestOn is the lowest point found on a face, if that is below best.
func (s *Surface) lowestOn(face int, best Spot, delta float64) Spot {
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
		var t Point
		for j := range t {
			t[j] = 1 - float64(lack[j])/seedCells
		}
		lattice[lack[0]][lack[1]] = s.spot(face, t, delta)
	})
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
				at = lower(at, s.spot(at.Face, t, delta))
			}
		}
		if at.Value == before {
			stride /= 4
		}
	}
	return at
}

// Path is the filter's Frank-Wolfe descent on each face in turn, from its centre and with
// the box kept in the gradient. A face whose limits cannot be met has none.
func (s *Surface) Path(steps int, delta float64) []Spot {
	path := []Spot{}
	for face := range s.faces {
		d := frankwolfe.NewDescent(onFace{s, face}, 3, 2, frankwolfe.DefaultAlpha, delta)
		for step := 0; d.Usable() && step <= steps; step++ {
			path = append(path, Spot{face, Point(d.Attention), d.Point.Value})
			d.Step()
		}
	}
	return path
}

// onFace is a [frankwolfe.Function] of a face's points.
type onFace struct {
	*Surface
	face int
}

func (f onFace) At(at []float64, delta float64) *frankwolfe.Point {
	value := f.spot(f.face, Point(at), delta).Value
	_, slope := f.slopes(f.face, delta)
	return &frankwolfe.Point{Value: value, Gradient: slope[:]}
}
