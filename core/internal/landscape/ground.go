package landscape

import (
	"slices"

	"dashqp/core/internal/pace"
	"dashqp/core/internal/problem"
)

// A Corner is a choice.
type Corner struct {
	// Items are the whole problem's, in rising order.
	Items []int `json:"items"`
	// Value is its least objective, or +Inf if it cannot meet the limits.
	Value float64 `json:"value"`
}

// Ground is a few faces of the polytope that lie flat on a page. It is one of:
//
//   - a triangle;
//   - a ring of three to six faces around corner 0, whose other corners follow in order;
//   - the octahedron of 2 of 4: a ring of four, then the opposite corner and its four faces.
type Ground struct {
	// Items are those of any corner. The contested ones come first, and Faces index this list.
	Items []int  `json:"items"`
	Faces []Face `json:"faces"`
	// Corners are all different, and Triangles gives each face's three.
	Corners   []Corner `json:"corners"`
	Triangles [][3]int `json:"triangles"`
	// Centre is the corner that the ground was laid around.
	Centre int `json:"centre"`
	// Closest says that corner 1 of a ring is proven the best of all single swaps.
	Closest bool `json:"closest"`
}

// Around lays the ground around a choice, with its best swaps at the corners. The items of
// droppable are in the choice and those of takeable are not; neither is empty, and they are at
// least three together. The first swap involves the item rival, if that is one of them.
func Around(p *problem.Problem, choice, droppable, takeable []int, rival int, meter *pace.Meter) *Ground {
	if len(droppable)+len(takeable) == 3 {
		return Contest(p, choice, [3]int(Union(droppable, takeable)), meter)
	}
	s := newSwaps(p, choice, droppable, takeable, meter)
	isFree := !slices.Contains(droppable, rival) && !slices.Contains(takeable, rival)
	first, proven := s.best(func(drop, take int) bool { return isFree || drop == rival || take == rival })
	g := &Ground{Corners: []Corner{{Items: choice}}, Closest: proven && isFree}
	ring := s.ringFrom(first, len(droppable), len(takeable))
	for i, next := range ring {
		g.Corners = append(g.Corners, Corner{Items: swapped(choice, next.drop, next.take)})
		g.Triangles = append(g.Triangles, [3]int{0, 1 + i, 1 + (i+1)%len(ring)})
	}
	if len(droppable) == 2 && len(takeable) == 2 {
		g.Corners = append(g.Corners, Corner{Items: swapped(g.Corners[1].Items, ring[2].drop, ring[2].take)})
		for _, near := range g.Triangles {
			g.Triangles = append(g.Triangles, [3]int{5, near[1], near[2]})
		}
	}
	g.finish(p, meter)
	return g
}

// ringFrom chains the best swaps so that each shares an item with the next, and the last with the first.
func (s *swaps) ringFrom(first swap, droppable, takeable int) []swap {
	ring := []swap{first}
	extend := func(wanted func(drop, take int) bool) swap {
		next, _ := s.best(wanted)
		ring = append(ring, next)
		return next
	}
	if min(droppable, takeable) == 1 {
		// The polytope is a simplex, where any three choices are a face.
		for len(ring) < min(droppable*takeable, mostRing) {
			extend(func(drop, take int) bool {
				for _, old := range ring {
					if old.drop == drop && old.take == take {
						return false
					}
				}
				return true
			})
		}
		return ring
	}
	a, x := first.drop, first.take
	y := extend(func(drop, take int) bool { return drop == a && take != x }).take
	b := extend(func(drop, take int) bool { return drop != a && take == y }).drop
	if min(droppable, takeable) == 2 {
		return append(ring, swap{drop: b, take: x})
	}
	z := extend(func(drop, take int) bool { return drop == b && take != x && take != y }).take
	last, _ := s.best(func(drop, take int) bool { return drop != a && drop != b && (take == z || take == x) })
	return append(ring, swap{drop: last.drop, take: z}, swap{drop: last.drop, take: x})
}

// Contest is the one face on which three items, of which the choice has one or two, share its places.
func Contest(p *problem.Problem, choice []int, three [3]int, meter *pace.Meter) *Ground {
	g := &Ground{Triangles: [][3]int{{0, 1, 2}}}
	staying := Without(choice, three[:])
	for i := range three {
		in := three[i : i+1]
		if len(choice)-len(staying) == 2 {
			in = Without(three[:], in)
		}
		items := Union(staying, in)
		if slices.Equal(items, choice) {
			g.Centre = i
		}
		g.Corners = append(g.Corners, Corner{Items: items})
	}
	g.finish(p, meter)
	return g
}

// finish derives the faces and the values from the corners' items.
func (g *Ground) finish(p *problem.Problem, meter *pace.Meter) {
	for _, triangle := range g.Triangles {
		var face Face
		for i, corner := range triangle {
			own, next, last := g.Corners[corner].Items, g.Corners[triangle[(i+1)%3]].Items, g.Corners[triangle[(i+2)%3]].Items
			item := Without(own, next)[0]
			if face.Places = 1; slices.Contains(last, item) {
				item, face.Places = Without(next, own)[0], 2
			}
			if !slices.Contains(g.Items, item) {
				g.Items = append(g.Items, item)
			}
			face.Items[i] = slices.Index(g.Items, item)
		}
		g.Faces = append(g.Faces, face)
	}
	for f, triangle := range g.Triangles {
		face := &g.Faces[f]
		face.Out = []int{}
		for j, item := range g.Items {
			if !slices.Contains(face.Items[:], j) && !slices.Contains(g.Corners[triangle[0]].Items, item) {
				face.Out = append(face.Out, j)
			}
		}
	}
	g.Items = append(g.Items, Without(g.Corners[0].Items, g.Items)...)
	for i := range g.Corners {
		_, g.Corners[i].Value = solveAmong(p, g.Corners[i].Items, meter)
	}
}

func swapped(choice []int, drop, take int) []int {
	return Union(Without(choice, []int{drop}), []int{take})
}

// Union is a new list of the items of both, once each and in rising order.
func Union(a, b []int) []int {
	items := append(slices.Clone(a), b...)
	slices.Sort(items)
	return slices.Compact(items)
}

// Without is a new list of the items that are not among the others.
func Without(items, others []int) []int {
	return slices.DeleteFunc(slices.Clone(items), func(j int) bool { return slices.Contains(others, j) })
}
