package heuristic

import (
	"cmp"
	"math"

	"dashqp/core/internal/linalg"
	"dashqp/core/internal/model"
)

// scaled is a model's data in units of each item's deviation, where Σ has a unit
// diagonal and the searches' constants mean the same for any data.
type scaled struct {
	*model.Model
	// deviation turns a weight into these units. gain is μ/2.
	deviation, gain, lower, upper, least []float64
	// rows are the model's, each times its rowScale, so that a typical entry is 1.
	rows     *linalg.Matrix
	rowScale []float64
}

func newScaled(m *model.Model) *scaled {
	p := m.Size()
	s := &scaled{Model: m, rows: linalg.NewMatrix(len(m.Rows), p)}
	for _, v := range [...]*[]float64{&s.deviation, &s.gain, &s.lower, &s.upper, &s.least} {
		*v = make([]float64, p)
	}
	for j, unit := range m.Unit {
		d := math.Sqrt(unit)
		s.deviation[j], s.gain[j] = d, m.Mu[j]/d/2
		s.lower[j], s.upper[j], s.least[j] = m.Lower[j]*d, m.Upper[j]*d, m.MinBuy[j]*d
	}
	for r, row := range m.Rows {
		s.rowScale = append(s.rowScale, math.Sqrt(row.Penalty))
		for j, a := range row.Weights {
			s.rows.Set(r, j, a*s.rowScale[r]/s.deviation[j])
		}
	}
	return s
}

// allowed is the weight nearest to z that item j may have if it is selected.
func (s *scaled) allowed(j int, z float64) float64 {
	least := s.least[j]
	switch {
	case z > s.upper[j]:
		z = s.upper[j]
	case z < s.lower[j]:
		z = s.lower[j]
	}
	switch {
	case z >= least || z <= -least:
		return z
	case z < 0 || s.upper[j] == 0:
		return -least
	default:
		return least
	}
}

// typicalField is the size of an item's gain and of its part in meeting the rows, or 1 if there is neither.
func (s *scaled) typicalField() float64 {
	square := linalg.Dot(s.gain, s.gain)
	for r := range s.Rows {
		side := s.Rows[r].LargestSide() * s.rowScale[r]
		square += side * side / float64(s.K)
	}
	return cmp.Or(math.Sqrt(square/float64(s.Size())), 1)
}
