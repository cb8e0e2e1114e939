package list

import (
	"dashqp/core/data/internal/table"
)

// Scores reads a number for each item, as it stands. The column is empty to take the only one of numbers.
func (l *List) Scores(column string) ([]Entry, error) {
	p, j, err := l.choose(column, (*part).numberColumns, func(p *part) int { return min(1, len(p.numberColumns())) })
	if err != nil {
		return nil, err
	}
	if j < 0 {
		columns := p.numberColumns()
		if len(columns) != 1 {
			return nil, l.ask(p, columns, "scores")
		}
		j = columns[0]
	}
	entries, unlisted, err := l.entries(p, j)
	if err != nil {
		return nil, err
	}
	if unlisted != nil {
		l.Warn("scores_unlisted", table.List(unlisted))
	}
	l.warnOfUnknown()
	return entries, nil
}
