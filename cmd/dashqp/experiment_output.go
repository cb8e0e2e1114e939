package main

import (
	"encoding/json"
	"fmt"
	"io"
	"strings"
	"text/tabwriter"

	"dashqp/core/experiment"
)

// A statisticsTable's first line holds the headings.
type statisticsTable struct {
	caption string
	lines   [][]string
}

func writeStatistics(w io.Writer, format string, plan *experiment.Plan, statistics []experiment.Statistic) error {
	var out strings.Builder
	switch format {
	case "json":
		return json.NewEncoder(w).Encode(map[string]any{"plan": plan, "statistics": statistics})
	case "csv":
		// Every word here is one of ours, and none needs quoting.
		out.WriteString("case,p,k,factors,kappa,lower,upper,method,seconds,seeds,measure,value\n")
		for _, s := range statistics {
			fmt.Fprintf(&out, "%s,%d,%d,%d,%g,%g,%g,%s,%g,%d,%s,%g\n",
				s.Case, s.P, s.K, s.Factors, s.Kappa, s.Lower, s.Upper, s.Method, s.Seconds, s.Seeds, s.Measure, s.Value)
		}
	default:
		for i, table := range newFindings(plan, statistics).tables() {
			if i > 0 {
				out.WriteString("\n")
			}
			out.WriteString(table.caption + "\n\n")
			if format == "markdown" {
				table.writeMarkdown(&out)
			} else {
				table.writeAligned(&out)
			}
		}
	}
	_, err := io.WriteString(w, out.String())
	return err
}

func (t statisticsTable) writeMarkdown(out *strings.Builder) {
	for i, line := range t.lines {
		out.WriteString("| " + strings.Join(line, " | ") + " |\n")
		if i == 0 {
			out.WriteString(strings.Repeat("|--:", len(line)) + "|\n")
		}
	}
}

func (t statisticsTable) writeAligned(out *strings.Builder) {
	// Writing to a Builder cannot fail.
	columns := tabwriter.NewWriter(out, 0, 0, 2, ' ', tabwriter.AlignRight)
	for _, line := range t.lines {
		_, _ = io.WriteString(columns, strings.Join(line, "\t")+"\t\n")
	}
	_ = columns.Flush()
}
