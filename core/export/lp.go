package export

import (
	"math"
	"slices"
	"strconv"

	"dashqp/core/internal/problem"
)

// WriteLP writes the model in the LP format of CPLEX, which Gurobi and SCIP read too.
func (m *Model) WriteLP(to Sink) error {
	w := &lpWriter{to: to}
	if m.problem.MostReturn == nil {
		w.line(`\ DASH Solver: minimise x'Sigma x - mu'x with at most k non-zero weights.`)
	} else {
		w.line(`\ DASH Solver: minimise -mu'x with a cap on the variance, and at most k non-zero weights.`)
	}
	w.line(`\ xN is the weight of item N, zN selects it (sN as a short position), and fN is a factor.`)
	sizes := m.sizes()
	for _, s := range sizes {
		w.line(`\ ` + s.prefix + "N is at least " + s.meaning + ".")
	}
	if len(m.items) < m.wholeSize {
		w.line(`\ Cut to ` + strconv.Itoa(len(m.items)) + " of " + strconv.Itoa(m.wholeSize) + " items: the whole problem may have a better answer.")
	}
	m.explainUnits(w)
	w.line("Minimize")
	m.writeObjective(w)
	w.line("Subject To")
	m.writeRows(w)
	m.writeRiskCap(w)
	m.writeFactors(w)
	m.writeSelection(w)
	m.writeCounts(w)
	for _, s := range sizes {
		m.writeSize(w, s)
	}
	w.line("Bounds")
	for j := range m.items {
		w.bounds(m.items[j].weight(), m.items[j].lower, m.items[j].upper)
	}
	for f := range m.factors() {
		w.bounds(factorName(f), math.Inf(-1), math.Inf(1))
	}
	for _, s := range sizes {
		for j := range m.items {
			w.bounds(s.prefix+m.items[j].label, 0, math.Inf(1))
		}
	}
	w.line("Binaries")
	for j := range m.items {
		for _, s := range m.items[j].sides {
			w.line(" " + s.binary)
		}
	}
	w.line("End")
	return w.flush()
}

func (m *Model) factors() int {
	if m.problem.Factors == nil {
		return 0
	}
	return len(m.problem.Factors.Loadings[0])
}

// writeObjective doubles the quadratic terms, because the format halves them.
func (m *Model) writeObjective(w *lpWriter) {
	p, scale := m.problem, m.scale()
	w.begin("objective")
	for j := range m.items {
		// Naming every weight here, even with a 0, numbers the solver's columns in order.
		w.term(-scale*p.Mu[j], m.items[j].weight())
	}
	for j := range m.items {
		if cost := problem.OfItem(p.TradeCost, j, 0); cost != 0 {
			w.term(scale*cost, tradePrefix, m.items[j].label)
		}
	}
	if p.MostReturn == nil {
		m.writeVariance(w, 2*scale, " ] / 2")
	}
	w.line("")
}

// writeRiskCap is a quadratic row, which the format does not halve. Scaling divides it by the cap.
func (m *Model) writeRiskCap(w *lpWriter) {
	goal, scale := m.problem.MostReturn, 1.0
	if goal == nil || math.IsInf(goal.MaxVariance, 1) {
		return
	}
	if m.scaled {
		scale = 1 / goal.MaxVariance
	}
	m.writeSum(w, "risk", func(j int) float64 { return -2 * scale * problem.OfItem(goal.BenchmarkCovariances, j, 0) })
	m.writeVariance(w, scale, " ]")
	w.end("<=", scale*(goal.MaxVariance-goal.BenchmarkVariance))
}

// writeVariance writes scale·x'Σx, and closes its bracket with the given text, unless it is 0.
func (m *Model) writeVariance(w *lpWriter, scale float64, closing string) {
	p, names := m.problem, make([]string, len(m.items))
	for j := range names {
		names[j] = m.items[j].weight()
	}
	opened := false
	product := func(coefficient float64, a, b string) {
		if coefficient == 0 {
			return
		}
		if !opened {
			opened = true
			w.write(" + [")
		}
		w.term(scale*coefficient, a)
		if a == b {
			w.write(" ^2")
		} else {
			w.write(" * ", b)
		}
	}
	for i, name := range names {
		if p.Factors != nil {
			product(p.Factors.Specific[i], name, name)
			continue
		}
		product(p.Sigma[i][i], name, name)
		for j := i + 1; j < len(names); j++ {
			product(p.Sigma[i][j]+p.Sigma[j][i], name, names[j])
		}
	}
	for f := range m.factors() {
		product(1, factorName(f), factorName(f))
	}
	if opened {
		w.write(closing)
	}
}

// writeSum begins a row over the weights. A row needs a term, even if all are 0.
func (m *Model) writeSum(w *lpWriter, name string, coefficient func(j int) float64) {
	w.begin(name)
	for j := range m.items {
		if c := coefficient(j); c != 0 || j == 0 {
			w.term(c, "x", m.items[j].label)
		}
	}
}

func (m *Model) writeRows(w *lpWriter) {
	if budget := m.problem.Budget; budget != nil {
		m.writeSum(w, "budget", func(int) float64 { return 1 })
		w.end("=", *budget)
	}
	for i, row := range m.problem.Constraints {
		// The readers agree on no way to write a row with two sides.
		limit := func(prefix, sense string, value *float64) {
			if value != nil {
				m.writeSum(w, prefix+label(i, row.Name), func(j int) float64 { return row.Weights[j] })
				w.end(sense, *value)
			}
		}
		limit("floor", ">=", row.Min)
		limit("cap", "<=", row.Max)
	}
}

func (m *Model) writeFactors(w *lpWriter) {
	for f := range m.factors() {
		m.writeSum(w, "factor"+strconv.Itoa(f+1), func(j int) float64 { return m.problem.Factors.Loadings[j][f] })
		w.term(-1, factorName(f))
		w.end("=", 0)
	}
}

func (m *Model) writeSelection(w *lpWriter) {
	free := slices.DeleteFunc(slices.Clone(m.items), func(it item) bool { return it.reserved })
	m.writeCount(w, "at_most_k", free, "<=", m.problem.K-(len(m.items)-len(free)))
	for j := range m.items {
		it := &m.items[j]
		if it.held {
			m.writeCount(w, "hold"+it.label, m.items[j:j+1], "=", 1)
		} else if len(it.sides) > 1 {
			m.writeCount(w, "side"+it.label, m.items[j:j+1], "<=", 1)
		}
		it.writeLink(w, "upper", "<=", it.upper, func(s side) float64 { return s.high })
		it.writeLink(w, "lower", ">=", it.lower, func(s side) float64 { return s.low })
	}
}

// writeLink keeps a weight within one end of the side that is chosen, and at 0 if
// none is. That is a big-M row. Where the end is past largestBigM, or infinite, it is an
// indicator constraint instead, which applies only while that side's binary is 0.
func (it *item) writeLink(w *lpWriter, prefix, sense string, bound float64, end func(side) float64) {
	needsIndicator := func(s side) bool { return end(s) == bound && math.Abs(bound) > largestBigM }
	if bound == 0 && (len(it.sides) == 0 || end(it.sides[0]) == 0) {
		return
	}
	w.begin(prefix + it.label)
	for _, s := range it.sides {
		if needsIndicator(s) {
			w.write(" ", s.binary, " = 0 ->")
		}
	}
	w.term(1, it.weight())
	for _, s := range it.sides {
		if !needsIndicator(s) {
			w.term(-end(s), s.binary)
		}
	}
	w.end(sense, 0)
}
