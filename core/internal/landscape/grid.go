package landscape

import (
	"cmp"
	"math"
	"slices"
)

// Grid covers each face with a square whose first row is pinched into corner 0, so
// that its border is exactly the triangle's. Row r and column c lie at the [Point]
//
//	(a, 1 − a + a·b, 1 − a·b)   with a = Stops[r] and b = Stops[c].
type Grid struct {
	// Stops crowd towards 0 and 1, since f* is steep only near the corners.
	Stops []float64 `json:"stops"`
	// Values runs face by face, and in each row by row.
	Values []float64 `json:"values"`
	// Levels are rising heights for contours. They are quantiles, as even steps
	// would all land on the spikes at the corners.
	Levels []float64 `json:"levels"`
}

// Grid evaluates each face on cells×cells cells.
func (s *Surface) Grid(cells int, delta float64) *Grid {
	n := cells + 1
	g := &Grid{Stops: make([]float64, n), Values: make([]float64, 0, len(s.faces)*n*n)}
	for i := range n {
		g.Stops[i] = crowded(float64(i) / float64(cells))
	}
	for face := range s.faces {
		for r, a := range g.Stops {
			for _, b := range g.Stops {
				value := s.Corners[3*face].Value
				if r > 0 {
					value = s.spot(face, Point{a, min(1-a+a*b, 1), 1 - a*b}, delta).Value
				}
				g.Values = append(g.Values, value)
			}
		}
	}
	g.chooseLevels()
	return g
}

// crowded maps [0, 1] onto itself, slowly at both ends.
func crowded(x float64) float64 { return x * x * (3 - 2*x) }

func (g *Grid) chooseLevels() {
	n := len(g.Stops)
	width := func(i int) float64 { return g.Stops[min(i+1, n-1)] - g.Stops[max(i-1, 0)] }
	area := func(node int) float64 { return g.Stops[node/n%n] * width(node/n%n) * width(node%n) }
	var nodes []int
	total := 0.0
	for node, value := range g.Values {
		if !math.IsInf(value, 0) {
			nodes = append(nodes, node)
			total += area(node)
		}
	}
	slices.SortFunc(nodes, func(a, b int) int { return cmp.Compare(g.Values[a], g.Values[b]) })
	g.Levels = []float64{}
	below, band := 0.0, 1
	for _, node := range nodes {
		below += area(node)
		for ; band < bands && below >= total*crowded(float64(band)/bands); band++ {
			// A level that lay on a plateau would trace its rounding.
			g.Levels = append(g.Levels, g.Values[node]+plateauMargin*math.Abs(g.Values[node]))
		}
	}
	// Contours of a level surface would trace its rounding.
	if len(nodes) > 0 {
		least, most := g.Values[nodes[0]], g.Values[nodes[len(nodes)-1]]
		if most-least <= flatRange*math.Abs(most) {
			g.Levels = g.Levels[:0]
		}
	}
}
