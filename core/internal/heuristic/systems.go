package heuristic

import (
	"math"
	"slices"

	"dashqp/core/internal/linalg"
	"dashqp/core/internal/pace"
)

// systems are the matrices BB' + I/χ with which message passing moves its exposure. Any
// χ near the true one will do, so they are factorised on a grid, and kept for later runs.
type systems struct {
	meter *pace.Meter
	gram  *linalg.Matrix
	// rank counts Σ's factors, which come before the rows, and strengths are their squared norms.
	rank      int
	strengths []float64
	trace     float64
	items     int
	isActive  []bool
	kept      []system
}

// system is the Cholesky factor at one level of the grid, or nil if there is none. ridge is 1/χ.
type system struct {
	level  int
	ridge  float64
	factor *linalg.Matrix
}

func newSystems(b *linalg.Matrix, rank int, meter *pace.Meter) *systems {
	s := &systems{meter: meter, gram: linalg.NewMatrix(b.Rows, b.Rows), rank: rank, items: b.Cols, isActive: make([]bool, b.Rows-rank)}
	linalg.Gram(s.gram, b, meter.Spend)
	for f := range rank {
		s.strengths = append(s.strengths, s.gram.At(f, f))
		s.trace += s.gram.At(f, f)
	}
	return s
}

// bind enforces the rows whose side is not NaN.
func (s *systems) bind(sides []float64) {
	for r, side := range sides {
		if isActive := !math.IsNaN(side); isActive != s.isActive[r] {
			s.isActive[r], s.kept = isActive, s.kept[:0]
		}
	}
}

// susceptibility is the mean χ at which the items hedge all but the given share of a variance.
func (s *systems) susceptibility(share float64) float64 {
	if s.trace == 0 {
		return 1
	}
	return max(leastSusceptibility, (1/share-1)*float64(s.rank)/s.trace)
}

// curvature is an item's: the mean of b'(I + χBB')⁻¹b, with the factors taken as orthogonal.
func (s *systems) curvature(susceptibility float64) float64 {
	sum := 0.0
	for _, strength := range s.strengths {
		sum += strength / (1 + susceptibility*strength)
	}
	return sum / float64(s.items)
}

// near returns the system whose χ is nearest to the given one.
func (s *systems) near(susceptibility float64) *system {
	level := int(math.Round(math.Log(susceptibility) / math.Log(refactorRatio)))
	if i := slices.IndexFunc(s.kept, func(kept system) bool { return kept.level == level }); i >= 0 {
		return &s.kept[i]
	}
	n := s.gram.Rows
	made := system{level: level, ridge: math.Pow(refactorRatio, -float64(level)), factor: linalg.NewMatrix(n, n)}
	copy(made.factor.Data, s.gram.Data)
	for f := range n {
		switch {
		case f < s.rank:
			made.factor.Row(f)[f] += made.ridge
		case s.isActive[f-s.rank]:
			made.factor.Row(f)[f] += activeRowRidge
		default:
			made.factor.Row(f)[f] += inactiveRowRidge
		}
	}
	if !linalg.Cholesky(made.factor, s.meter.Spend) {
		made.factor = nil
	}
	if len(s.kept)*n*n > cachedEntries {
		s.kept = s.kept[:len(s.kept)-1]
	}
	s.kept = append(s.kept, made)
	return &s.kept[len(s.kept)-1]
}
