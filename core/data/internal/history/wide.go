package history

import (
	"math"
	"slices"
	"strings"

	"dashqp/core/data/internal/table"
	"dashqp/core/internal/linalg"
	"dashqp/internal/message"
)

// readWide reads a row for each date, with a column or a whole quote for each asset.
func (h *History) readWide(t *table.Table, days calendar) error {
	if days.column < 0 && h.Content == "" && h.KeepColumns == nil && h.IgnoreColumns == nil && looksUnlikeHistory(t) {
		// Each column may yet be a predictor, so none counts as ignored.
		h.Roles = slices.Repeat([]string{ValueRole}, len(t.Names))
		return ErrNoHistory
	}
	h.Layout = "wide"
	assets, columns, err := h.chooseColumns(t, days)
	if err != nil {
		return err
	}
	kept, err := h.offer(assets)
	if err != nil {
		return err
	}
	columns = linalg.Pick(columns, kept)
	if err := h.allocate(days.count); err != nil {
		return err
	}
	h.saysPercent = true
	for _, j := range columns {
		h.Roles[j], h.saysPercent = ValueRole, h.saysPercent && slices.ContainsFunc(t.HeaderOf(j), table.SaysPercent)
	}
	h.lines = make([]int, days.count)
	repeats := 0
	for i, period := range days.period {
		cells, earlier := t.Row(i), h.lines[period]
		for asset, j := range columns {
			value, err := h.number(t, cells[j], i, j)
			if err != nil {
				return err
			}
			if !h.store(asset, period, value) {
				return message.Ambiguous.Refuse("file", "rows %d and %d have the same date but different values; "+
					"remove one, or add a column that names each row's asset", earlier, t.Line(i))
			}
		}
		h.lines[period] = t.Line(i)
		if earlier != 0 {
			repeats++
		}
	}
	h.warnOfRepeats(repeats)
	h.findWideCloses(t, days, columns)
	return nil
}

// looksUnlikeHistory reports whether an undated table has words beyond a first column
// of labels, or is so nearly square that it may be a matrix.
func looksUnlikeHistory(t *table.Table) bool {
	spare := len(t.Names) - t.Len()
	return slices.Contains(t.Kinds[1:], table.Words) || spare >= -1 && spare <= 3
}

// allocate makes Values, with every one missing.
func (h *History) allocate(periods int) error {
	if err := table.CheckSize(len(h.Names), periods, "assets"); err != nil {
		return err
	}
	h.Values = linalg.NewMatrix(len(h.Names), periods)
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
