package table

import (
	"slices"

	"dashqp/core/data/internal/cell"
)

// Turned is the table with its rows as columns, if its dates run across the top. Otherwise it is t.
func (t *Table) Turned() (*Table, error) {
	if t.Len() < 2 || slices.Contains(t.Kinds, Dates) || !holdsDates(t.Row(0)) || holdsDates(t.Row(1)) {
		return t, nil
	}
	if err := CheckSize(t.Len()-1, len(t.Names), "assets"); err != nil {
		return t, err
	}
	rows := make([][]string, len(t.Names))
	for i := range t.rows {
		if err := t.CheckReach(i); err != nil {
			return t, err
		}
		for j, text := range t.Row(i)[:len(rows)] {
			rows[j] = append(rows[j], text)
		}
	}
	t.Warn("table_transposed")
	file := &File{text: Join(rows), separator: '\t', settings: Settings{Mark: t.Mark}}
	if err := file.findSections(); err != nil {
		return t, err
	}
	return file.Table(0, t.Notes)
}

// holdsDates reports whether a row's last three cells are dates that cannot be numbers.
func holdsDates(cells []string) bool {
	for len(cells) > 0 && cells[len(cells)-1] == "" {
		cells = cells[:len(cells)-1]
	}
	return len(cells) > 3 && !slices.ContainsFunc(cells[len(cells)-3:], func(text string) bool {
		return cell.IsNumber(text) || !cell.IsDate(text)
	})
}
