package export

import "dashqp/core"

// WriteStart writes feasible weights, one for each item of the whole problem, as a
// line for each variable. Gurobi and SCIP read that from a file named *.mst.
func (m *Model) WriteStart(to Sink, weights []float64) error {
	w := &lpWriter{to: to}
	return m.writeValues(w, weights, "", " ", "", "")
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
		return &core.InputError{Field: "weights", Reason: "a start needs one for each item"}
	}
	set := func(variable string, value float64) {
		w.write(before, variable, between)
		w.number(value)
		w.line(after)
	}
	exposures := make([]float64, m.factors())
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
		for f := range exposures {
			exposures[f] += weight * m.problem.Factors.Loadings[j][f]
		}
	}
	for f, exposure := range exposures {
		set(factorName(f), exposure)
	}
	w.write(footer)
	return w.flush()
}
