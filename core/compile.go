package core

import (
	"math"
	"slices"
	"strconv"

	"dashqp/core/internal/linalg"
	"dashqp/core/internal/model"
	"dashqp/core/internal/pace"
)

// compile copies a valid problem into the form that the algorithms share.
func (p *Problem) compile(meter *pace.Meter) *model.Model {
	n := len(p.Mu)
	m := &model.Model{
		K:            p.K,
		Mu:           slices.Clone(p.Mu),
		Lower:        perItem(p.Lower, n, math.Inf(-1)),
		Upper:        perItem(p.Upper, n, math.Inf(1)),
		MinBuy:       perItem(p.MinBuy, n, 0),
		Hold:         make([]bool, n),
		Offset:       valueOr(p.Offset, 0),
		Observations: (*model.Observations)(p.Observations),
	}
	if p.Factors != nil {
		m.Loadings, m.Specific = flatten(p.Factors.Loadings, meter), slices.Clone(p.Factors.Specific)
	} else {
		m.Dense = flatten(p.Sigma, meter)
		symmetrize(m.Dense, meter)
	}
	for _, j := range p.Hold {
		m.Hold[j] = true
	}
	for _, j := range p.Exclude {
		m.Lower[j], m.Upper[j] = 0, 0
	}
	if p.Budget != nil {
		m.Rows = append(m.Rows, model.Row{Name: "budget", Weights: perItem(nil, n, 1), Min: *p.Budget, Max: *p.Budget})
	}
	for i, c := range p.Constraints {
		if c.Min == nil && c.Max == nil {
			continue
		}
		row := model.Row{Name: c.Name, Weights: slices.Clone(c.Weights), Min: valueOr(c.Min, math.Inf(-1)), Max: valueOr(c.Max, math.Inf(1))}
		if row.Name == "" {
			row.Name = indexed("constraints", i)
		}
		m.Rows = append(m.Rows, row)
	}
	m.Prepare()
	m.DensifyIfSmall(meter)
	return m
}

func valueOr(v *float64, otherwise float64) float64 {
	if v == nil {
		return otherwise
	}
	return *v
}

func perItem(values []float64, n int, otherwise float64) []float64 {
	switch len(values) {
	case 0:
		return slices.Repeat([]float64{otherwise}, n)
	case 1:
		return slices.Repeat(values, n)
	}
	return slices.Clone(values)
}

func flatten(rows [][]float64, meter *pace.Meter) *linalg.Matrix {
	flat := linalg.NewMatrix(len(rows), len(rows[0]))
	for i, row := range rows {
		copy(flat.Row(i), row)
		meter.Spend(4 * len(row))
	}
	return flat
}

// symmetrize averages the two triangles, which leaves x'Σx as it was.
func symmetrize(a *linalg.Matrix, meter *pace.Meter) {
	for i := range a.Rows {
		row := a.Row(i)
		for j, v := range row[:i] {
			if mirror := &a.Data[j*a.Stride+i]; *mirror != v {
				row[j] = (v + *mirror) / 2
				*mirror = row[j]
			}
		}
		meter.Spend(i * pace.Scalar)
	}
}

// checkSemidefinite refuses an indefinite Σ, and returns a warning if it took a
// repair that the person should know of.
func checkSemidefinite(m *model.Model, meter *pace.Meter) (warnings []Message, err error) {
	if !m.CheckSemidefinite(meter) {
		return nil, refuse("sigma", "is not positive semidefinite: it has an eigenvalue of about %.3g, where the mean variance is %.3g",
			m.SmallestEigenvalue(meter), m.MeanVariance())
	}
	if m.Repair > 0 {
		warnings = append(warnings, newMessage("matrix_repaired", m.Repair))
	}
	return warnings, nil
}

func (p *Problem) name(item int) string {
	if p.Names != nil {
		return p.Names[item]
	}
	return strconv.Itoa(item + 1)
}
