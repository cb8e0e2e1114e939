package export

import (
	"math"
	"slices"

	"dashqp/core/internal/linalg"
)

const (
	// smallObjective is the size below which an objective needs scaling. SCIP holds the quadratic
	// part to an absolute 1e-6, which is then coarser than the relative 1e-6 of a proof here.
	smallObjective = 1
	// scaledExponent is the power of ten that an objective is scaled to. It leaves
	// room for an optimum that is a thousandth of what one item, or none, gives.
	scaledExponent = 3
	// largestScaleExponent keeps the factors and the scaled coefficients finite.
	largestScaleExponent = 100
)

// NeedsScaling reports whether a solver's tolerances may hide the optimum, or free
// weights may leave it with no bound. [Model.Scaled] mends what can be mended.
func (m *Model) NeedsScaling() bool {
	unit, factor := m.scales()
	return !m.scaled && (unit != 1 || factor != 1 || m.hasOpenWeights())
}

// Scaled is the model as a solver can best take it. Powers of ten bring a small objective, or a
// regression's weights and objective, to a moderate size, and free weights get bounds
// that hold every optimum, where such are known. All this depends on the problem alone,
// so a start that is written at another time fits. The LP file says how to undo it.
func (m *Model) Scaled() *Model {
	s := *m
	if m.scaled {
		return &s
	}
	s.unit, s.factor = m.scales()
	s.problem, s.items, s.scaled = inUnitsOf(s.unit, m.problem), slices.Clone(m.items), true
	s.setLimits()
	s.bounded = s.hasOpenWeights() && s.boundByLevelSet(m.problem)
	s.chooseSides()
	return &s
}

// scale multiplies the objective of the restated problem.
func (m *Model) scale() float64 { return m.factor * m.unit * m.unit }

// scales are the unit of the weights and the factor of the objective that the problem calls for.
func (m *Model) scales() (unit, factor float64) {
	powerOfTen := func(exponent float64) float64 {
		return math.Pow10(int(max(-largestScaleExponent, min(exponent, largestScaleExponent))))
	}
	factorFor := func(size float64) float64 { return powerOfTen(scaledExponent - math.Floor(math.Log10(size))) }
	p := m.problem
	if variance := m.medianOf(m.variance); p.Budget == nil && p.Offset != nil && *p.Offset > 0 && variance > 0 {
		// No budget sets the size of the weights, so the response's length does.
		return powerOfTen(math.Round(math.Log10(*p.Offset/variance) / 2)), factorFor(*p.Offset)
	}
	if size := m.medianOf(m.objectiveAlone); size > 0 && size < smallObjective {
		return 1, factorFor(size)
	}
	return 1, 1
}

// objectiveAlone is the size of the objective's terms when one item is held
// alone: with the whole budget, or else with its best weight.
func (m *Model) objectiveAlone(j int) float64 {
	p, variance, weight := m.problem, m.variance(j), 1.0
	if p.Budget != nil && *p.Budget != 0 {
		weight = *p.Budget
	} else if variance > 0 && p.MostReturn != nil {
		weight = math.Sqrt(p.MostReturn.MaxVariance / variance)
	} else if variance > 0 && p.Mu[j] != 0 {
		weight = max(m.items[j].lower, min(p.Mu[j]/(2*variance), m.items[j].upper))
	}
	if p.MostReturn != nil {
		return math.Abs(p.Mu[j] * weight)
	}
	return variance*weight*weight + math.Abs(p.Mu[j]*weight)
}

// medianOf is the median of the items' sizes that are above 0. It is 0 if none is.
func (m *Model) medianOf(sizeOf func(j int) float64) float64 {
	var sizes []float64
	for j := range m.items {
		if size := sizeOf(j); size > 0 {
			sizes = append(sizes, size)
		}
	}
	if len(sizes) == 0 {
		return 0
	}
	slices.Sort(sizes)
	return sizes[len(sizes)/2]
}

func (m *Model) variance(j int) float64 { return m.covariance(j, j) }

func (m *Model) covariance(i, j int) float64 {
	p := m.problem
	if p.Factors == nil {
		return (p.Sigma[i][j] + p.Sigma[j][i]) / 2
	}
	common := linalg.Dot(p.Factors.Loadings[i], p.Factors.Loadings[j])
	if i == j {
		return common + p.Factors.Specific[j]
	}
	return common
}
