package history

import (
	"math"
	"slices"
	"strings"

	"dashqp/core/data/internal/cell"
	"dashqp/core/data/internal/table"
	"dashqp/core/internal/linalg"
)

// readWide reads a row for each date, with a column or a whole quote for each asset.
func (h *History) readWide(t *table.Table, days calendar) error {
	if days.column < 0 && h.Content == "" && looksUnlikeHistory(t) {
		return ErrNoHistory
	}
	h.Layout = "wide"
	columns := h.figureColumns(t, days)
	assets := table.Pick(t.Names, columns)
	if quotes := findQuotes(t, columns); quotes != nil {
		var err error
		assets, columns, err = h.chooseFromQuotes(t, quotes)
		if err != nil {
			return err
		}
	}
	kept, err := h.offer(assets)
	if err != nil {
		return err
	}
	columns = table.Pick(columns, kept)
	if err := h.allocate(days); err != nil {
		return err
	}
	otherDates := laterDateColumns(t, days.column, columns)
	h.lines = make([]int, days.count)
	repeats := 0
	for i, period := range days.period {
		cells, earlier := t.Row(i), h.lines[period]
		for _, j := range otherDates {
			if cells[j] != cells[days.column] && cells[j] != "" {
				return t.Fault("file", i, j, "%.40q is not the row's first date; line the assets up on one column of dates", cells[j])
			}
		}
		for asset, j := range columns {
			value, err := h.number(t, cells[j], i, j)
			if err != nil {
				return err
			}
			if !h.store(asset, period, value) {
				return table.Refuse("file", "rows %d and %d have the same date but different values; "+
					"remove one, or add a column that names each row's asset", earlier, t.Line(i))
			}
		}
		h.lines[period] = t.Line(i)
		if earlier != 0 {
			repeats++
		}
	}
	h.warnOfRepeats(repeats)
	return nil
}

// looksUnlikeHistory reports whether an undated table has words beyond a first column
// of labels, or is so nearly square that it may be a matrix.
func looksUnlikeHistory(t *table.Table) bool {
	spare := len(t.Names) - t.Len()
	return slices.Contains(t.Kinds[1:], table.Words) || spare >= -1 && spare <= 3
}

// figureColumns lists the columns that may hold prices or returns, and notes the rest.
func (h *History) figureColumns(t *table.Table, days calendar) (columns []int) {
	for j, name := range t.Names {
		switch {
		case j == days.column || j == days.clock:
		case t.Kinds[j] == table.Words:
			h.Drop(name, "it holds text")
		case t.Kinds[j] == table.Dates:
			h.Drop(name, "it holds dates")
		case t.IsRowNumber(j) || j == 0 && t.Header == nil && t.Counts(j):
			h.Drop(name, table.RowNumbers)
		// DAY and DT are also tickers, but their prices are not all whole.
		case table.IsDateName(name) && t.IsWhole(j) || j == 0 && cell.In(name, "date|time|t|period") && name != "T":
			h.Drop(name, "it counts time")
		default:
			columns = append(columns, j)
		}
	}
	return columns
}

// laterDateColumns finds the dates of series that were pasted side by side.
func laterDateColumns(t *table.Table, first int, figures []int) (later []int) {
	for j, kind := range t.Kinds {
		if kind == table.Dates && j != first && len(figures) > 0 && j > figures[0] && j < figures[len(figures)-1] {
			later = append(later, j)
		}
	}
	return later
}

// allocate makes Values, with every one missing.
func (h *History) allocate(days calendar) error {
	if err := table.CheckSize(len(h.Names), days.count, "assets"); err != nil {
		return err
	}
	h.Values = linalg.NewMatrix(len(h.Names), days.count)
	for i := range h.Values.Data {
		h.Values.Data[i] = math.NaN()
	}
	return nil
}

func (h *History) number(t *table.Table, text string, i, j int) (float64, error) {
	h.hasPercentSigns = h.hasPercentSigns || strings.IndexByte(text, '%') >= 0
	return t.Number(text, i, j)
}

// store reports false if the asset already has another value for that period.
func (h *History) store(asset, period int, value float64) bool {
	old := h.Values.At(asset, period)
	if math.IsNaN(old) {
		h.Values.Set(asset, period, value)
	}
	return math.IsNaN(old) || math.IsNaN(value) || old == value
}

func (h *History) warnOfRepeats(count int) {
	if count > 0 {
		h.Warn("repeated_rows", count)
	}
}
