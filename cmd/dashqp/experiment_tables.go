package main

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"dashqp/core"
	"dashqp/core/experiment"
)

// findings are an experiment's statistics, ready to be laid out.
type findings struct {
	*experiment.Plan
	values map[findingKey]float64
	seeds  map[experiment.Cell]int
	// moments are the times that have any statistic, in rising order.
	moments []float64
}

type findingKey struct {
	cell            experiment.Cell
	method, measure string
	seconds         float64
}

func newFindings(plan *experiment.Plan, statistics []experiment.Statistic) *findings {
	f := &findings{Plan: plan, values: map[findingKey]float64{}, seeds: map[experiment.Cell]int{}}
	for _, s := range statistics {
		f.values[findingKey{s.Cell, s.Method, s.Measure, s.Seconds}], f.seeds[s.Cell] = s.Value, s.Seeds
		f.moments = append(f.moments, s.Seconds)
	}
	slices.Sort(f.moments)
	f.moments = slices.Compact(f.moments)
	return f
}

// value is NaN if there is no such statistic.
func (f *findings) value(cell experiment.Cell, method, measure string, seconds float64) float64 {
	if value, found := f.values[findingKey{cell, method, measure, seconds}]; found {
		return value
	}
	return math.NaN()
}

// figure writes a dash for NaN, and a share as a percentage if the format has that sign.
func figure(format string, value float64) string {
	if math.IsNaN(value) {
		return "–"
	}
	if strings.HasSuffix(format, "%%") {
		value *= 100
	}
	return fmt.Sprintf(format, value)
}

func shortKappa(kappa float64) string {
	if kappa < 1000 {
		return strconv.FormatFloat(kappa, 'g', -1, 64)
	}
	return strings.Replace(strconv.FormatFloat(kappa, 'e', -1, 64), "e+0", "e", 1)
}

func (f *findings) tables() (tables []statisticsTable) {
	switch f.Name {
	case experiment.Comparison:
		for _, budget := range f.Budgets {
			tables = append(tables, f.comparison(budget))
		}
		return append(tables, f.agreement()...)
	case experiment.Difficulty:
		return f.difficulty()
	case experiment.Sensitivity:
		return f.sensitivity()
	}
	return []statisticsTable{f.filter()}
}

// A findingColumn gives one figure for each cell.
type findingColumn struct {
	heading, format string
	value           func(experiment.Cell) float64
}

func (f *findings) column(heading, format, method, measure string, seconds float64) findingColumn {
	return findingColumn{heading, format, func(cell experiment.Cell) float64 { return f.value(cell, method, measure, seconds) }}
}

// byCell has a line for each cell.
func (f *findings) byCell(caption string, columns []findingColumn) statisticsTable {
	// The factors are worth a column unless they follow from p.
	withFactors := slices.ContainsFunc(f.Cells, func(cell experiment.Cell) bool { return cell.Factors != max(1, cell.P/10) })
	lines := [][]string{{"κ", "p", "k", "factors", "seeds"}}
	for _, column := range columns {
		lines[0] = append(lines[0], column.heading)
	}
	for _, cell := range f.Cells {
		line := []string{shortKappa(cell.Kappa), strconv.Itoa(cell.P), strconv.Itoa(cell.K), strconv.Itoa(cell.Factors), strconv.Itoa(f.seeds[cell])}
		for _, column := range columns {
			line = append(line, figure(column.format, column.value(cell)))
		}
		lines = append(lines, line)
	}
	for i := 0; i < len(lines) && !withFactors; i++ {
		lines[i] = slices.Delete(lines[i], 3, 4)
	}
	return statisticsTable{caption, lines}
}

func (f *findings) comparison(budget float64) statisticsTable {
	var columns []findingColumn
	for _, method := range f.Methods {
		columns = append(columns, f.column(method, "%.4f", method, "mean", budget))
	}
	caption := fmt.Sprintf("Mean objective at %g s.", budget)
	if exact := string(core.Exact); len(f.Methods) > 1 && slices.Contains(f.Methods, exact) {
		caption += " A win is an answer at least as good as exact's, so it includes the ties."
		for _, method := range f.Methods {
			if method != exact {
				columns = append(columns, f.column(method+" wins", "%.0f%%", method, "win_rate", budget),
					f.column("ties", "%.0f%%", method, "tie_rate", budget))
			}
		}
	}
	if budget == slices.Max(f.Budgets) && slices.ContainsFunc(f.Cells, isInPaper) {
		caption += " The paper's means are at 600 s, on its own problems."
		columns = append(columns,
			findingColumn{"paper DASH", "%.4f", func(cell experiment.Cell) float64 { return paperMeansOf(cell).dash }},
			findingColumn{"paper Gurobi", "%.4f", func(cell experiment.Cell) float64 { return paperMeansOf(cell).gurobi }})
	}
	return f.byCell(caption, columns)
}

// difficulty has a grid of k by factors for each method, κ and p. The plan's cells
// come in that order.
func (f *findings) difficulty() (tables []statisticsTable) {
	for _, method := range f.Methods {
		var previous experiment.Cell
		for _, cell := range f.Cells {
			if cell.Kappa != previous.Kappa || cell.P != previous.P {
				previous.K = 0
				tables = append(tables, statisticsTable{fmt.Sprintf(
					"Mean penalised solve time in seconds of %s at κ = %s and p = %d, with %g s allowed. In brackets, the seeds proven and run.",
					method, shortKappa(cell.Kappa), cell.P, f.Budgets[0]), [][]string{{"k"}}})
			}
			table := &tables[len(tables)-1]
			if cell.K != previous.K {
				table.lines = append(table.lines, []string{strconv.Itoa(cell.K)})
			}
			last := len(table.lines) - 1
			if last == 1 {
				table.lines[0] = append(table.lines[0], counted(cell.Factors, "factor"))
			}
			proven := f.value(cell, method, "proven", f.Budgets[0]) * float64(f.seeds[cell])
			table.lines[last] = append(table.lines[last], fmt.Sprintf("%s (%s/%d)",
				figure("%.3f", f.value(cell, method, "pst", f.Budgets[0])), figure("%.0f", proven), f.seeds[cell]))
			previous = cell
		}
	}
	return tables
}

func (f *findings) sensitivity() (tables []statisticsTable) {
	headings, cases := []string{"seconds"}, ""
	for _, cell := range f.Cells {
		headings = append(headings, cell.Case)
		cases += fmt.Sprintf("\n- %s: p = %d, k = %d, κ = %s, box [%g, %g], %s",
			cell.Case, cell.P, cell.K, shortKappa(cell.Kappa), cell.Lower, cell.Upper, counted(f.seeds[cell], "seed"))
	}
	for _, method := range f.Methods {
		if method == string(core.Exact) {
			continue
		}
		lines := [][]string{headings}
		for _, at := range f.moments {
			line := []string{fmt.Sprintf("%.4g", at)}
			for _, cell := range f.Cells {
				gap := func(measure string) string { return figure("%+.2f%%", f.value(cell, method, measure, at)) }
				text := gap("gap_median")
				if !math.IsNaN(f.value(cell, method, "gap_median", at)) {
					text += " (" + gap("gap_q1") + " to " + gap("gap_q3") + ")"
				}
				line = append(line, text)
			}
			lines = append(lines, line)
		}
		tables = append(tables, statisticsTable{"R_g of " + method + " against exact: the median and quartiles. Above 0, " + method + " is ahead.\n" + cases, lines})
	}
	return tables
}

func (f *findings) filter() statisticsTable {
	at := f.Budgets[0]
	both := func(heading, format, measure string) []findingColumn {
		return []findingColumn{
			f.column("C "+heading, format, experiment.ClosedForm, measure, at),
			f.column("E "+heading, format, experiment.Envelope, measure, at),
		}
	}
	return f.byCell(fmt.Sprintf("The filter with the closed-form (C) and the envelope (E) gradient. The best items are those of auto's answer in %g s:\n"+
		"best is the share of them that is kept, and all is the share of seeds on which every one is.", at),
		slices.Concat(both("seconds", "%.4f", "filter_seconds"),
			[]findingColumn{f.column("E/C", "%.1f", experiment.Envelope, "cost_ratio", at)},
			both("kept", "%.0f", "kept"), both("best", "%.0f%%", "best_kept"), both("all", "%.0f%%", "all_best_kept"),
			[]findingColumn{f.column("proven", "%.0f%%", string(core.Auto), "proven", at)}))
}
