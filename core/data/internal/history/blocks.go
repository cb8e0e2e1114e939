package history

import (
	"cmp"
	"slices"
	"strconv"

	"dashqp/core/data/internal/cell"
	"dashqp/core/data/internal/table"
)

// blockStarts lists the columns of dates that each have figures of their own to their right. A
// table whose first dates repeat is long, and its other dates are only more facts about a row.
func (h *History) blockStarts(t *table.Table) (starts []int) {
	if h.asked.date >= 0 || h.asked.asset >= 0 {
		return nil
	}
	first, dates := slices.Clone(t.Row(0)), -1
	for j, kind := range t.Kinds {
		switch {
		case h.asked.ignored[j]:
		case kind == table.Dates && first[j] != "", kind == table.Numbers && isDateHeader(t, j) && cell.IsDate(spellNumber(first[j])):
			dates = j
		case kind == table.Numbers && dates >= 0 && (first[j] != "" || !t.Unnamed[j]):
			starts, dates = append(starts, dates), -1
		}
	}
	if len(starts) < 2 || repeatsOften(t, starts[0]) {
		return nil
	}
	return starts
}

// isDateHeader leaves out Year and Day, which stand beside a date as its parts, or are tickers.
func isDateHeader(t *table.Table, j int) bool {
	return slices.ContainsFunc(t.Header, func(cells []string) bool {
		return j < len(cells) && cell.In(cells[j], "date|dates|datum|fecha|data|timestamp")
	})
}

func repeatsOften(t *table.Table, column int) bool {
	var dates []string
	for i := range t.Len() {
		if text := t.Row(i)[column]; !cell.IsMissing(text) {
			dates = append(dates, text)
		}
	}
	return isLong(table.CountDistinct(dates), len(dates))
}

// isLong reports whether a table has too few dates to have a row for each.
func isLong(dates, rows int) bool { return 4*dates <= 3*rows }

// readBlocks reads each block as a table of its own, and joins them as it would files.
func (h *History) readBlocks(t *table.Table, starts []int) error {
	blocks, err := t.Blocks(starts)
	if err != nil {
		return err
	}
	parts, isTaken := make([]Part, len(blocks)), map[string]bool{}
	for b, block := range blocks {
		start, part := starts[b], h.NewPart(block.Notes)
		part.Roles = h.Roles[start:][:len(block.Names)]
		part.asked = askedRoles{date: 0, asset: -1, ignored: h.asked.ignored[start:], kept: h.asked.kept[start:]}
		if err := part.gatherBlock(block); err != nil {
			h.ValueColumns = part.ValueColumns
			return err
		}
		title := "block " + strconv.Itoa(b+1)
		if len(part.Names) == 1 && !part.hasOwnNames {
			name := cmp.Or(titleOf(block, slices.Index(part.Roles, ValueRole)), part.Names[0])
			if nameFigure(name).kind == closing || isTaken[name] && name == part.Names[0] {
				name += " (" + title + ")"
			}
			isTaken[name] = true
			part.NameLoneAsset(name)
		}
		part.Dropped = slices.DeleteFunc(part.Dropped, func(d table.Dropped) bool { return d.Reason == table.Empty })
		parts[b] = Part{part, title}
	}
	return h.Join(parts, "blocks")
}

// titleOf is the text above a block's values, or else above its dates, that names neither a figure nor the dates.
func titleOf(block *table.Table, values int) string {
	for _, cells := range block.Header {
		for _, text := range [...]string{cells[values], cells[0]} {
			if text != "" && !isPart(text) && !table.IsDateName(text) {
				return text
			}
		}
	}
	return ""
}
