// Package export writes an answer and its problem for other programs: weights for
// a spreadsheet, and the model and a start for Gurobi, CPLEX or SCIP.
package export

import (
	"bytes"
	"strconv"
	"strings"
	"unicode"

	"dashqp/core"
	"dashqp/core/data"
)

// CSV lists the selected items in the input's order, with their weights or, for a
// regression, their coefficients and the intercept. It needs no Σ.
func CSV(p *core.Problem, m data.Meaning, weights []float64) ([]byte, error) {
	figures, err := m.Describe(p, weights, 0)
	if err != nil {
		return nil, err
	}
	file := []byte("name,weight\r\n")
	row := func(name string, value float64) {
		file = append(append(file, textCell(name)...), ',')
		file = append(strconv.AppendFloat(file, value, 'g', -1, 64), "\r\n"...)
	}
	if figures.Intercept != nil {
		file, weights = []byte("name,coefficient\r\n"), figures.Coefficients
		row("(Intercept)", *figures.Intercept)
	}
	for j, weight := range weights {
		switch {
		case weight == 0:
		case j < len(p.Names):
			row(p.Names[j], weight)
		default:
			row(strconv.Itoa(j+1), weight)
		}
	}
	return markedIfNeeded(file), nil
}

// markedIfNeeded adds the mark without which Excel does not take a file for UTF-8.
func markedIfNeeded(file []byte) []byte {
	if bytes.ContainsFunc(file, func(c rune) bool { return c > unicode.MaxASCII }) {
		file = append([]byte("\ufeff"), file...)
	}
	return file
}

// textCell keeps a name in one cell, whichever separator a spreadsheet expects,
// and keeps it from being run as a formula.
func textCell(name string) string {
	if strings.IndexAny(strings.TrimLeft(name, " "), "=+-@\t\r\n") == 0 {
		name = "'" + name
	}
	if strings.ContainsAny(name, ",;\"\t\r\n") {
		return `"` + strings.ReplaceAll(name, `"`, `""`) + `"`
	}
	return name
}
