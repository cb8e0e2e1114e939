// Package landscape draws the paper's Figure 1 for a problem of any size.
//
// The polytope 0 ≤ t ≤ 1, Σt = k has the choices as its corners, and only triangles as its
// two-dimensional faces: three items share one place or two, and every other is in or out.
// A [Ground] is a few such faces around one choice, and a [Surface] is a relaxation over them.
package landscape

import "math"

// A Face is a triangle of the polytope.
type Face struct {
	// Items share the places. Corner i is where item i differs from the other two.
	Items [3]int `json:"items"`
	// Places is 1 or 2.
	Places int `json:"places"`
	// Out lists the items with no attention. Any other has an attention of 1.
	Out []int `json:"out"`
}

// Triangle is the paper's own figure: the first three items share two places.
var Triangle = Face{Items: [3]int{0, 1, 2}, Places: 2}

// Point is a point of a face: 1 less its barycentric coordinates, so corner i has a 0 in place i.
// Where the items share two places, that is their attention.
type Point = [3]float64

// attention is item i's at a point.
func (f *Face) attention(at Point, i int) float64 {
	if f.Places == 1 {
		return 1 - at[i]
	}
	return at[i]
}

// Spot is a point of a face with its value, which is +Inf where the limits cannot be met.
type Spot struct {
	Face  int     `json:"face"`
	T     Point   `json:"t"`
	Value float64 `json:"value"`
}

// Surface is a relaxation over some faces.
type Surface struct {
	// Corners holds three for each face, in order.
	Corners []Spot

	*Relaxed
	faces []Face
	// t is the attention of the items up to the last that a face names.
	t []float64
}

// New returns the surface of r over at least one face.
func New(r *Relaxed, faces []Face) *Surface {
	s, named := &Surface{Relaxed: r, faces: faces}, 0
	for _, face := range faces {
		for _, j := range append(face.Items[:], face.Out...) {
			named = max(named, j+1)
		}
	}
	s.t = make([]float64, named)
	for face := range faces {
		for i := range 3 {
			corner := Point{1, 1, 1}
			corner[i] = 0
			s.Corners = append(s.Corners, s.spot(face, corner, 0))
		}
	}
	return s
}

// Unbounded reports whether a corner has no minimum. The paper's penalty bounds every
// item with t < 1, so the corners then decide for all of f*.
func (s *Surface) Unbounded() bool { return math.IsInf(s.BestCorner().Value, -1) }

// BestCorner is the first of the best choices.
func (s *Surface) BestCorner() Spot {
	best := s.Corners[0]
	for _, corner := range s.Corners {
		best = lower(best, corner)
	}
	return best
}

func lower(a, b Spot) Spot {
	if b.Value < a.Value {
		return b
	}
	return a
}

// spot solves the QP at a point, and leaves its weights and multipliers in s.qp.
func (s *Surface) spot(face int, at Point, delta float64) Spot {
	f := &s.faces[face]
	for j := range s.t {
		s.t[j] = 1
	}
	for _, j := range f.Out {
		s.t[j] = 0
	}
	for i, j := range f.Items {
		s.t[j] = f.attention(at, i)
	}
	return Spot{face, at, s.Value(s.t, delta)}
}
