// Package list reads what a person says of a problem's items, a line for each: holdings, expected returns, sectors and scores.
package list

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"dashqp/core/data/internal/cell"
	"dashqp/core/data/internal/table"
	"dashqp/core/internal/linalg"
	"dashqp/internal/message"
)

// mostChoices is the most columns that are offered, and that the choice of one looks at.
const mostChoices = 200

// rivalRank is the least rank of a table that is not passed over in silence.
const rivalRank = 2

// List is a text cut into its tables, and what has been understood of it.
type List struct {
	table.Notes
	// Column is the one that was read, or several with commas between. Notes.Columns are those that could be.
	Column string
	// Unknown are the names that are no item's.
	Unknown []string

	// field is the limit that the list is for, which its errors name.
	field string
	names *names
	// parts are the tables that name an item, and others the rest.
	parts, others []*part
}

// Entry is a number for one of the items.
type Entry struct {
	Item  int
	Value float64
}

// part is one table, or several that have the same header.
type part struct {
	// Keyed is the first of them.
	*table.Keyed
	// number counts it among the list's parts, from 1. It is 0 for several.
	number int
	lines  []line
}

// line is one row of a part.
type line struct {
	cells []string
	// row counts the rows of the text, from 1.
	row  int
	name string
	// item is −1 if the name is no item's.
	item     int
	isNearly bool
	overruns bool
}

// Score says how many of the items a text names.
func Score(text string, items []string) (score int) {
	tables, _ := table.FindKeyed(text, newNames(items))
	for _, t := range tables {
		score += t.Score
	}
	return score
}

// Open finds the tables of a list for the limit that field names.
func Open(field, text string, items []string) (*List, error) {
	l := &List{field: field, names: newNames(items)}
	tables, err := table.FindKeyed(text, l.names)
	if err != nil {
		fault, _ := errors.AsType[*message.InputError](err)
		if predicate, isAboutFile := fault.Detail.Args["predicate"]; isAboutFile {
			return l, l.refuse(message.Malformed, "the list %s", predicate)
		}
		return l, l.refuse(message.Kind(fault.Detail.Code), "%s", fault.Reason)
	}
	for _, t := range tables {
		if p := l.newPart(t); t.Score > 0 {
			p.number, l.parts = len(l.parts)+1, append(l.parts, p)
		} else {
			l.others = append(l.others, p)
		}
	}
	if l.parts == nil {
		return l, l.refuse(message.Missing, "the list names none of the items; each line needs a name, such as %s, and then its value", table.List(items[:min(1, len(items))]))
	}
	return l, nil
}

func (l *List) refuse(kind message.Kind, reason string, args ...any) error {
	return kind.Refuse(l.field, reason, args...)
}

func (l *List) newPart(t *table.Keyed) *part {
	p := &part{Keyed: t}
	for i, cells := range t.Cells {
		p.lines = append(p.lines, line{cells: cells, row: t.Line(i), overruns: t.Overruns(i)})
	}
	return p
}

// identify finds each line's item. A name that is only near an item's gives way to any other that the list has for it.
func (l *List) identify(p *part) {
	spellings := map[int]string{}
	isContested := map[int]bool{}
	for i := range p.lines {
		own := &p.lines[i]
		own.name, own.item = own.cells[p.Key], -1
		if item, sureness := l.names.Match(own.name); sureness > 0 {
			own.item, own.isNearly = item, sureness == nearly
			spelling, other := plainly(own.name), spellings[item]
			spellings[item], isContested[item] = spelling, isContested[item] || other != "" && other != spelling
		}
	}
	for i, own := range p.lines {
		if own.isNearly && isContested[own.item] && plainly(own.name) != plainly(l.names.all[own.item]) {
			p.lines[i].item, p.lines[i].isNearly = -1, false
		}
	}
}

// choose gives the table to read, with the lines of all that have its header, and the column that was asked for, or −1.
// offers lists the columns of a table that could be read, and a higher rank makes it likelier to be the list.
func (l *List) choose(asked string, offers func(*part) []int, rank func(*part) int) (chosen *part, column int, err error) {
	var places [][2]int
	for at, p := range l.parts {
		l.identify(p)
		for _, j := range offers(p) {
			if len(places) < mostChoices {
				places, l.Columns = append(places, [2]int{at, j}), append(l.Columns, l.label(p, j))
			}
		}
	}
	if at, err := table.Choose(l.field, asked, l.Columns); err == nil && len(l.parts) > 1 {
		chosen = l.parts[places[at][0]]
		return chosen, places[at][1], l.check(chosen)
	}
	best, column := 0, -1
	for _, p := range l.parts {
		j := p.columnNamed(asked)
		if own := rank(p); (asked == "" || j >= 0) && (chosen == nil || own > best || own == best && p.Score > chosen.Score) {
			chosen, best, column = p, own, j
		}
	}
	if chosen == nil {
		return nil, 0, message.RefuseAs(l.field, "list_lacks_column", asked, table.List(l.Columns))
	}
	chosen = l.gather(chosen, func(p *part) bool { return rank(p) >= min(best, rivalRank) })
	return chosen, column, l.check(chosen)
}

// gather joins the tables that have the header of the chosen one, as each account's has. It warns of any rival that is left.
func (l *List) gather(chosen *part, isRival func(*part) bool) *part {
	whole := &part{Keyed: chosen.Keyed, number: chosen.number}
	isSame := func(p *part) bool { return p == chosen || p.Header != nil && slices.Equal(p.Names, chosen.Names) }
	joined, rivals := 0, 0
	for _, p := range slices.Concat(l.parts, l.others) {
		if isSame(p) {
			whole.lines, joined = append(whole.lines, p.lines...), joined+1
		} else if p.Score > 0 && isRival(p) {
			rivals++
		}
	}
	if joined > 1 {
		whole.number = 0
		l.identify(whole)
		l.Warn("list_tables_joined", joined)
	}
	if rivals > 0 {
		l.Warn("list_table_chosen", len(l.parts), chosen.number, chosen.lines[0].row)
	}
	return whole
}

// label is what a person calls a column to ask for it.
func (l *List) label(p *part, column int) string {
	name := p.Names[column]
	if slices.Index(p.Names[:min(column, mostChoices)], name) >= 0 {
		name = "column " + strconv.Itoa(column+1)
	}
	if len(l.parts) > 1 && p.number > 0 {
		return fmt.Sprintf("%s (table %d)", name, p.number)
	}
	return name
}

// columnNamed takes a heading or a place, such as "column 3". It gives −1 for any other.
func (p *part) columnNamed(name string) int {
	j, err := table.Choose("", name, p.Names)
	if err != nil {
		place, isPlace := strings.CutPrefix(name, "column ")
		j, _ = strconv.Atoi(place)
		if !isPlace || j < 1 || j > len(p.Names) {
			return -1
		}
		j--
	}
	if j == p.Key {
		return -1
	}
	return j
}

// check refuses a line whose cells may have slipped, and says which names were only nearly an item's.
func (l *List) check(p *part) error {
	var theirs, ours []string
	isTold := map[int]bool{}
	for _, own := range p.lines {
		if own.overruns && p.Separator == ',' && (own.item >= 0 || slices.ContainsFunc(own.cells, cell.IsNumber) && isCashLabel(own.name)) {
			return l.refuse(message.Malformed, "the line of %.40q has more cells than the headings; put a value with a comma in quotes", own.name)
		}
		if own.isNearly && !isTold[own.item] {
			theirs, ours, isTold[own.item] = append(theirs, own.name), append(ours, l.names.all[own.item]), true
		}
	}
	if theirs != nil {
		l.Warn("list_names_near", table.List(theirs), table.List(ours))
	}
	return nil
}

// heading is empty for a column that has none.
func (p *part) heading(column int) string {
	switch {
	case p.Unnamed[column]:
		return ""
	// Spaces part the words of a heading too.
	case p.Separator == ' ' && column == 1 && !slices.ContainsFunc(p.lines[0].cells[2:], func(text string) bool { return text != "" }):
		return strings.TrimSpace(strings.Join(p.Header[0][1:], " "))
	}
	return p.Names[column]
}

// columnsWith lists the columns in which some item's cell passes the test.
func (p *part) columnsWith(test func(text string) bool) (columns []int) {
	for j := range min(len(p.Names), mostChoices) {
		if j != p.Key && slices.ContainsFunc(p.lines, func(own line) bool { return own.item >= 0 && test(own.cells[j]) }) {
			columns = append(columns, j)
		}
	}
	return columns
}

// fittest lists the columns with the highest fit, if that is above 0. Of those that are alike it keeps the first.
func (p *part) fittest(columns []int, fit func(column int) int) (best []int) {
	most := 1
	for _, j := range columns {
		switch own := fit(j); {
		case own > most:
			best, most = []int{j}, own
		case own == most && (best == nil || slices.ContainsFunc(p.lines, func(l line) bool { return l.item >= 0 && l.cells[j] != l.cells[best[0]] })):
			best = append(best, j)
		}
	}
	return best
}

// ask refuses to choose among columns.
func (l *List) ask(p *part, columns []int, wanted string) error {
	if len(columns) == 0 {
		return l.refuse(message.Missing, "the list has no column of numbers beside the names")
	}
	return message.RefuseAs(l.field, "list_column_in_doubt", len(columns), wanted, table.List(linalg.Pick(p.Names, columns)))
}

// warnOfUnknown ends the reading of a list that need not add up.
func (l *List) warnOfUnknown() {
	if l.Unknown != nil {
		l.Warn("names_unknown", table.List(l.Unknown))
	}
}

// unlisted names the items that are not among those seen.
func (l *List) unlisted(seen map[int]bool) (names []string) {
	for item, name := range l.names.all {
		if !seen[item] {
			names = append(names, name)
		}
	}
	return names
}
