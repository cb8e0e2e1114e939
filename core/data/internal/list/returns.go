package list

import (
	"math"
	"slices"

	"dashqp/core/data/internal/cell"
	"dashqp/core/data/internal/table"
	"dashqp/internal/message"
)

// firstYear is the least whole number that is taken for a year above a column of returns.
const firstYear = 1900

// Returns reads expected returns as fractions. The column is empty to detect it.
func (l *List) Returns(column string) ([]Entry, error) {
	p, j, err := l.choose(column, (*part).numberColumns, func(p *part) int { return min(1, len(p.numberColumns())) + min(1, len(p.returnColumns())) })
	if err != nil {
		return nil, err
	}
	if j < 0 {
		columns := p.returnColumns()
		if columns == nil {
			columns = p.numberColumns()
		}
		if len(columns) != 1 {
			return nil, l.ask(p, columns, "returns")
		}
		j = columns[0]
	}
	entries, unlisted, err := l.entries(p, j)
	if err != nil {
		return nil, err
	}
	l.checkHeading(p, j, periodWords)
	isLarge := false
	for i, value := range p.glance(j) {
		isLarge = isLarge || math.Abs(value) > 1 && !p.lines[i].isTotal()
	}
	if isHeaded := hasPercentSign(p.heading(j)); !p.has(j, hasPercentSign) && (isHeaded || isLarge) {
		if !isHeaded {
			l.Warn("returns_in_percent")
		}
		for i := range entries {
			entries[i].Value /= 100
		}
	}
	if unlisted != nil {
		l.Warn("returns_unlisted", table.List(unlisted))
	}
	l.warnOfUnknown()
	return entries, nil
}

// entries reads a column that has one number for each item, and names the items that it lacks.
func (l *List) entries(p *part, j int) (entries []Entry, unlisted []string, err error) {
	// A year, or the 0 of pandas, heads the column.
	if top := p.glance(j)[0]; p.Header == nil && p.lines[0].item < 0 && cell.IsDigits(p.lines[0].cells[j]) && (top == 0 || top >= firstYear) {
		p.lines = p.lines[1:]
	}
	values, err := l.numbers(p, j)
	if err != nil {
		return nil, nil, err
	}
	seen := map[int]bool{}
	for i, own := range p.lines {
		switch {
		case math.IsNaN(values[i]) || own.isTotal():
		case own.item < 0:
			l.Unknown = append(l.Unknown, own.name)
		case seen[own.item]:
			return nil, nil, l.refuse(message.Ambiguous, "the list has two lines for %.40q", l.names.all[own.item])
		default:
			seen[own.item], entries = true, append(entries, Entry{own.item, values[i]})
		}
	}
	return entries, l.unlisted(seen), nil
}

func (own line) isTotal() bool { return own.item < 0 && (own.name == "" || isTotalLabel(own.name)) }

func (p *part) returnColumns() []int {
	columns := slices.DeleteFunc(p.numberColumns(), func(j int) bool { return says(p.heading(j), spreadWords) })
	return p.fittest(columns, func(j int) int {
		switch heading := p.heading(j); {
		case says(heading, expectingWords):
			return bestFit
		case says(heading, returnWords):
			return looseFit
		}
		return noFit
	})
}
