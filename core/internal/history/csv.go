package history

import (
	"bytes"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
)

// ReadCSV reads a header row of names and then, in any order, a row for each
// date: the date, and a price for each asset. It refuses every other shape.
func ReadCSV(content []byte) (*Prices, error) {
	reader := csv.NewReader(bytes.NewReader(content))
	reader.FieldsPerRecord, reader.TrimLeadingSpace, reader.ReuseRecord = -1, true, true
	var history Prices
	for {
		cells, err := reader.Read()
		if errors.Is(err, io.EOF) {
			return &history, history.sortByDate()
		}
		if syntax, ok := errors.AsType[*csv.ParseError](err); ok {
			return nil, fmt.Errorf("row %d: a double quote is out of place; cells must be separated by commas",
				syntax.StartLine)
		} else if err != nil {
			return nil, err
		}
		for i, cell := range cells {
			cells[i] = strings.TrimSpace(cell)
		}
		switch line, _ := reader.FieldPos(0); {
		case !slices.ContainsFunc(cells, func(cell string) bool { return cell != "" }):
			// Spreadsheets write an empty row as a row of commas.
		case history.Names == nil:
			err = history.readHeader(line, cells)
		default:
			err = history.readRow(line, cells)
		}
		if err != nil {
			return nil, err
		}
	}
}

func (h *Prices) readHeader(line int, cells []string) error {
	if len(cells) < 2 {
		if strings.ContainsAny(cells[0], ";\t") {
			return fmt.Errorf("row %d: cells must be separated by commas, not by semicolons or tabs", line)
		}
		return errors.New("is not a problem file, an OR-Library port file, or a CSV of prices " +
			"whose first row names a date column and the assets")
	}
	if _, isDate := parseDate(cells[0]); isDate {
		return fmt.Errorf("row %d: starts with a date, but the first row must name the assets", line)
	}
	names := slices.Clone(cells[1:])
	columnOf := make(map[string]int, len(names))
	for asset, name := range names {
		column := asset + 2
		if name == "" {
			return fmt.Errorf("row %d: column %d has no name", line, column)
		}
		if earlier, taken := columnOf[name]; taken {
			return fmt.Errorf("row %d: columns %d and %d are both named %.40q; "+
				"there must be one header row, and one column for each asset", line, earlier, column, name)
		}
		columnOf[name] = column
	}
	if fields := quoteFields(names); fields != nil {
		return fmt.Errorf("row %d: %s are parts of a quote, not assets; give one column of prices for each asset",
			line, strings.Join(fields, ", "))
	}
	h.Names = names
	return nil
}

// quoteFields returns the names such as Close and Volume, which would read as
// assets without any error. LOW and OPEN are also tickers, so they alone are not enough.
func quoteFields(names []string) []string {
	var fields []string
	telling := false
	for _, name := range names {
		// R's quantmod writes AAPL.Close, and others close_price or Close/Last.
		words := strings.FieldsFunc(strings.ToLower(name), func(c rune) bool { return c < 'a' || c > 'z' })
		for _, field := range []string{"open", "high", "low", "close", "volume"} {
			if slices.Contains(words, field) && !slices.Contains(fields, field) {
				fields = append(fields, field)
				telling = telling || field == "close" || field == "volume"
			}
		}
	}
	if !telling || len(fields) < 2 {
		return nil
	}
	return fields
}

func (h *Prices) readRow(line int, cells []string) error {
	if len(cells) != len(h.Names)+1 {
		return fmt.Errorf("row %d: the header has %d cells, but this row has %d", line, len(h.Names)+1, len(cells))
	}
	date, ok := parseDate(cells[0])
	if !ok {
		return fmt.Errorf("row %d, column 1: %.40q is not a date written year first, such as 2024-01-31", line, cells[0])
	}
	prices := make([]float64, len(h.Names))
	for asset, cell := range cells[1:] {
		price, err := parsePrice(cell)
		if err != nil {
			return cellError(line, h.Names[asset], "%v", err)
		}
		prices[asset] = price
	}
	h.Rows = append(h.Rows, Row{Line: line, Date: date, Prices: prices})
	return nil
}

func (h *Prices) sortByDate() error {
	slices.SortStableFunc(h.Rows, func(a, b Row) int { return a.Date.Compare(b.Date) })
	for i := 1; i < len(h.Rows); i++ {
		if a, b := h.Rows[i-1], h.Rows[i]; a.Date.Equal(b.Date) {
			return fmt.Errorf("rows %d and %d have the same date; there must be one row for each date", a.Line, b.Line)
		}
	}
	return nil
}
