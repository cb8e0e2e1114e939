package export

import (
	"math"
	"slices"
)

// NeedsScaling reports whether the objective is so small that a solver's absolute
// tolerances may hide the optimum. [Model.Scaled] mends that.
func (m *Model) NeedsScaling() bool {
	size := m.scale * m.typicalObjective()
	return size > 0 && size < smallObjective
}

// Scaled is the model with its objective multiplied by a power of ten, if it needs
// that. The factor depends on the problem alone, so a start that is written at
// another time fits. The LP file states it.
func (m *Model) Scaled() *Model {
	scaled := *m
	if m.NeedsScaling() {
		exponent := scaledExponent - int(math.Floor(math.Log10(m.typicalObjective())))
		scaled.scale = math.Pow10(min(exponent, largestScaleExponent))
	}
	return &scaled
}

// typicalObjective is the median size of the objective's terms when one item is held
// alone: with the whole budget, or else with its best weight. It is 0 if all are 0.
func (m *Model) typicalObjective() float64 {
	p := m.problem
	var sizes []float64
	for j := range m.items {
		variance, weight := m.variance(j), 1.0
		if p.Budget != nil && *p.Budget != 0 {
			weight = *p.Budget
		} else if variance > 0 && p.Mu[j] != 0 {
			weight = max(m.items[j].lower, min(p.Mu[j]/(2*variance), m.items[j].upper))
		}
		if size := variance*weight*weight + math.Abs(p.Mu[j]*weight); size > 0 {
			sizes = append(sizes, size)
		}
	}
	if len(sizes) == 0 {
		return 0
	}
	slices.Sort(sizes)
	return sizes[len(sizes)/2]
}

func (m *Model) variance(j int) float64 {
	factors := m.problem.Factors
	if factors == nil {
		return m.problem.Sigma[j][j]
	}
	variance := factors.Specific[j]
	for _, loading := range factors.Loadings[j] {
		variance += loading * loading
	}
	return variance
}
