package history

import (
	"math"
	"strings"

	"dashqp/core/data/internal/cell"
	"dashqp/core/data/internal/table"
)

// assetWords name a column of assets, the surest first.
const assetWords = "ticker|symbol|tic|permno|isin|cusip|sedol|ric|asset|stock|security|instrument|code|fund|coin|company|name|id"

// assetColumn finds the column that names each row's asset, or −1 if the table is not long.
func assetColumn(t *table.Table, days calendar) int {
	if days.column < 0 {
		return -1
	}
	repeats := 4*days.count <= 3*t.Len()
	best, bestRank := -1, math.MaxInt
	for j, name := range t.Names {
		isWords, rank := t.Kinds[j] == table.Words, table.RankWords(name, assetWords)
		if rank < 0 && repeats && isWords {
			rank = len(assetWords)
		}
		if rank >= 0 && rank < bestRank && j != days.column && j != days.clock && (isWords || repeats && t.IsWhole(j) && !t.IsRowNumber(j)) {
			best, bestRank = j, rank
		}
	}
	return best
}

// readLong reads a row for each date and asset.
func (h *History) readLong(t *table.Table, days calendar, names int) error {
	h.Layout = "long"
	var figures []int
	for j, kind := range t.Kinds {
		if kind == table.Numbers && j != names && j != days.column && !t.IsRowNumber(j) {
			figures = append(figures, j)
		}
	}
	assets, assetOfRow, err := listAssets(t, names)
	if err != nil {
		return err
	}
	kept, err := h.offer(assets)
	if err != nil {
		return err
	}
	chosen, err := h.chooseFigure(table.Pick(t.Names, figures))
	if err != nil {
		return err
	}
	if err := h.allocate(days); err != nil {
		return err
	}
	// A dropped asset's place stays 0.
	places := make([]int, len(assets))
	for place, asset := range kept {
		places[asset] = place + 1
	}
	j, repeats := figures[chosen], 0
	for i, period := range days.period {
		place := places[assetOfRow[i]] - 1
		if place < 0 {
			continue
		}
		value, err := h.number(t, t.Row(i)[j], i, j)
		if err != nil {
			return err
		}
		if h.Values.At(place, period) == value {
			repeats++
		}
		if !h.store(place, period, value) {
			return t.Fault("file", i, j, "%.40q already has another value on %s; remove one", h.Names[place], cell.ISO(h.Dates[period]))
		}
	}
	h.warnOfRepeats(repeats)
	return nil
}

// listAssets lists the names in a column as they first appear, and each row's place among them.
func listAssets(t *table.Table, column int) (assets []string, ofRow []int32, err error) {
	places := map[string]int32{}
	ofRow = make([]int32, t.Len())
	for i := range ofRow {
		name := t.Row(i)[column]
		if name == "" {
			return nil, nil, t.Fault("file", i, column, "the asset has no name")
		}
		place, seen := places[name]
		if !seen {
			place, places[name] = int32(len(assets)), int32(len(assets))
			assets = append(assets, strings.Clone(name))
			if err := table.CheckSize(len(assets), 0, "assets"); err != nil {
				return nil, nil, err
			}
		}
		ofRow[i] = place
	}
	return assets, ofRow, nil
}
