package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
	"text/tabwriter"

	"dashqp/core/data"
)

type inspectCommand struct {
	Files   []string  `arg:"" name:"file" sep:"none" help:"The file to read, or - for standard input. Several histories are joined on their dates."`
	Reading readFlags `group:"Reading, where the file is not understood as you mean it" embed:""`
	JSON    bool      `help:"Print the summary as JSON."`
}

func (*inspectCommand) Help() string {
	return `Examples:

  dashqp inspect examples/prices.csv
  dashqp inspect examples/index.csv --benchmark Index --from 2022
  dashqp inspect examples/houses.csv --target Price`
}

// Run shows what was understood even of a file that is refused.
func (c *inspectCommand) Run(std streams) error {
	dataset, err := c.Reading.read(c.Files, std.in)
	var summary data.Summary
	if refusal, ok := errors.AsType[*data.ReadError](err); ok {
		summary = refusal.Summary
	} else if err != nil {
		return err
	} else {
		summary = dataset.Summary
	}
	if c.JSON {
		return errors.Join(err, json.NewEncoder(std.out).Encode(summary))
	}
	_, unwritten := io.WriteString(std.out, describeSummary(summary))
	return errors.Join(err, unwritten)
}

// describeSummary labels each fact as the flag that corrects it is named, if there is one.
func describeSummary(s data.Summary) string {
	var text strings.Builder
	fact := func(label, value, detail string) {
		if value == "" || value == "0" {
			return
		}
		if detail != "" {
			value += " (" + detail + ")"
		}
		fmt.Fprintf(&text, "%-17s %s\n", label, harmless(value))
	}
	fact("format", s.Format, s.Layout)
	fact("files", strconv.Itoa(s.Files), "")
	fact("encoding", s.Encoding, "")
	fact("sheet", s.Sheet, "of "+someOf(s.Sheets))
	for i, title := range s.Sections {
		if i+1 == s.Section {
			fact(fmt.Sprint("section ", i+1), title, "read")
		} else {
			fact(fmt.Sprint("section ", i+1), title, "")
		}
	}
	fact("header", s.Header, "")
	fact("decimal", s.Decimal, "")
	fact("date-order", s.DateOrder, "")
	fact("date-column", someOf(withRole(s.Roles, "date")), "")
	fact("asset-column", someOf(withRole(s.Roles, "asset")), "")
	fact("ignore-column", someOf(withRole(s.Roles, "ignored")), "")
	fact("value-column", s.ValueColumn, "of "+someOf(s.ValueColumns))
	fact("content", s.Content, "because "+s.ContentReason)
	fact("columns", someOf(s.Columns), "")
	fact("target", s.Target, "")
	fact("benchmark", s.Benchmark, "")
	item, row := nouns(s)
	fact(item+"s", strconv.Itoa(s.Assets), "")
	fact(row+"s", strconv.Itoa(s.Rows), "")
	fact("from", s.FirstDate, "")
	fact("to", s.LastDate, "")
	fact("frequency", s.Frequency, "")
	fact("periods-per-year", fmt.Sprint(s.PeriodsPerYear), "")
	fact("estimator", s.Estimator, "")
	fact("shrinkage", fmt.Sprintf("%.3g", s.Shrinkage), "")
	for _, dropped := range s.Dropped {
		fact("dropped", dropped.Name, "because "+dropped.Reason)
	}
	for _, warning := range s.Warnings {
		fact("warning", warning, "")
	}
	return text.String() + describePreview(s.Preview)
}

func withRole(columns []data.ColumnRole, role string) (names []string) {
	for _, column := range columns {
		if column.Role == role {
			names = append(names, column.Name)
		}
	}
	return names
}

func describePreview(preview [][]string) string {
	if preview == nil {
		return ""
	}
	var text strings.Builder
	columns := tabwriter.NewWriter(&text, 0, 0, 2, ' ', 0)
	for _, row := range preview {
		cells := make([]string, len(row))
		for j, cell := range row {
			cells[j] = fmt.Sprintf("%.19s", harmless(cell))
		}
		_, _ = fmt.Fprintln(columns, strings.Join(cells, "\t"))
	}
	_ = columns.Flush()
	return "\n" + text.String()
}

// listedNames is how many names a list spells out.
const listedNames = 12

// someOf lists the first few names.
func someOf(names []string) string {
	if len(names) > listedNames {
		return fmt.Sprintf("%s and %d more", strings.Join(names[:listedNames], ", "), len(names)-listedNames)
	}
	return strings.Join(names, ", ")
}
