package export

import (
	"math"

	"dashqp/core/internal/problem"
	"dashqp/internal/message"
)

// WriteStart writes feasible weights, one for each item of the whole problem, as a
// line for each variable. Gurobi reads that from a file named *.mst.
func (m *Model) WriteStart(to Sink, weights []float64) error {
	w := &lpWriter{to: to}
	return m.writeValues(w, weights, "", " ", "", "")
}

// WriteSCIPStart is [Model.WriteStart] with a value for quadobjvar. SCIP adds that
// variable for the quadratic part of an objective, and a start without it is infeasible.
func (m *Model) WriteSCIPStart(to Sink, weights []float64) error {
	if err := m.WriteStart(to, weights); err != nil {
		return err
	}
	if m.problem.MostReturn != nil || !m.isQuadratic() {
		return nil
	}
	w := &lpWriter{to: to}
	w.write("quadobjvar ")
	w.number(m.factor * m.quadraticPart(weights))
	w.line("")
	return w.flush()
}

// isQuadratic reports whether the written objective has a product of variables.
func (m *Model) isQuadratic() bool {
	for j := range m.items {
		if m.variance(j) != 0 {
			return true
		}
	}
	return m.factors() > 0
}

// quadraticPart is x'Σx over the model's items.
func (m *Model) quadraticPart(weights []float64) float64 {
	p, sum := m.problem, 0.0
	for i := range m.items {
		weight := weights[m.items[i].origin]
		if p.Factors != nil {
			sum += p.Factors.Specific[i] * weight * weight
			continue
		}
		for j := range m.items {
			sum += p.Sigma[i][j] * weight * weights[m.items[j].origin]
		}
	}
	for _, exposure := range m.exposures(weights) {
		sum += exposure * exposure
	}
	return sum
}

// exposures are the values of the factors' variables.
func (m *Model) exposures(weights []float64) []float64 {
	exposures := make([]float64, m.factors())
	for j := range m.items {
		for f := range exposures {
			exposures[f] += weights[m.items[j].origin] * m.problem.Factors.Loadings[j][f]
		}
	}
	return exposures
}

// WriteCPLEXStart is [Model.WriteStart] in the XML that CPLEX expects of a *.mst file.
func (m *Model) WriteCPLEXStart(to Sink, weights []float64) error {
	w := &lpWriter{to: to}
	w.line(`<?xml version="1.0" encoding="UTF-8" standalone="yes"?>`)
	w.line(`<CPLEXSolutions version="1.2">`)
	w.line(`<CPLEXSolution version="1.2">`)
	w.line(`<header solutionName="dashqp"/>`)
	w.line(`<variables>`)
	return m.writeValues(w, weights, `<variable name="`, `" value="`, `"/>`, "</variables>\n</CPLEXSolution>\n</CPLEXSolutions>\n")
}

func (m *Model) writeValues(w *lpWriter, weights []float64, before, between, after, footer string) error {
	if len(weights) != m.wholeSize {
		return message.WrongLength.Refuse("weights", "a start needs one for each item")
	}
	weights = divided(weights, m.unit)
	set := func(variable string, value float64) {
		w.write(before, variable, between)
		w.number(value)
		w.line(after)
	}
	for j := range m.items {
		it := &m.items[j]
		weight := weights[it.origin]
		set(it.weight(), weight)
		for _, s := range it.sides {
			if weight > 0 && s.high > 0 || weight < 0 && s.low < 0 || it.held && len(it.sides) == 1 {
				set(s.binary, 1)
			} else {
				set(s.binary, 0)
			}
		}
	}
	for _, s := range m.sizes() {
		for j := range m.items {
			set(s.prefix+m.items[j].label, math.Abs(weights[m.items[j].origin]-problem.OfItem(s.from, j, 0)))
		}
	}
	for f, exposure := range m.exposures(weights) {
		set(factorName(f), exposure)
	}
	w.write(footer)
	return w.flush()
}
