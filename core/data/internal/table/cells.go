package table

import "slices"

// Cells splits a short text into rows of cells. Blank rows are left out.
func Cells(text string, separator byte) (rows [][]string) {
	for text != "" {
		var row []string
		row, text = split(nil, text, separator)
		if slices.ContainsFunc(row, func(value string) bool { return value != "" }) {
			rows = append(rows, row)
		}
	}
	return rows
}
