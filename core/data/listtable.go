package data

import (
	"slices"
	"strings"
	"unicode"

	"dashqp/core"
	"dashqp/core/data/internal/cell"
	"dashqp/core/data/internal/charset"
	"dashqp/core/data/internal/table"
)

const (
	// listSeparators are in order of preference.
	listSeparators = "\t;,|:= "
	maxListBytes   = 4 << 20
)

// listTable is a pasted or opened list with a row for each item.
type listTable struct {
	table.Notes
	// field is the limit that the list is for, which its errors name.
	field string
	// items holds each name as the problem spells it, under that spelling and in lower case.
	items map[string]string
	// header is nil if there is none. It and the rows have a cell for each column.
	header []string
	rows   [][]string
	// names is the column of the items' names.
	names     int
	separator byte
}

// openList takes the separator and the column that name the most items.
func openList(field string, content []byte, p *core.Problem) (*listTable, error) {
	if len(content) > maxListBytes {
		return nil, refuse(field, "is larger than %d MB, which is too large for a list", maxListBytes>>20)
	}
	text, err := charset.Decode(content, "", nil)
	if err != nil {
		return nil, refuse(field, "%v", err)
	}
	t := &listTable{field: field, items: map[string]string{}}
	for j := range p.Mu {
		t.items[strings.ToLower(nameOf(p, j))] = nameOf(p, j)
	}
	for j := range p.Mu {
		t.items[nameOf(p, j)] = nameOf(p, j)
	}
	most := 0
	for _, separator := range []byte(listSeparators) {
		rows := table.Cells(string(text.Bytes), separator)
		for column, count := range t.countNames(rows) {
			if count > most {
				most, t.rows, t.names, t.separator = count, rows, column, separator
			}
		}
	}
	if most == 0 {
		return nil, refuse(field, "names none of the items; each line needs a name, such as %.40q, and then its value", nameOf(p, 0))
	}
	return t, t.findHeader()
}

// countNames counts, for each column, the cells that name an item and have another beside them.
func (t *listTable) countNames(rows [][]string) (counts []int) {
	for _, row := range rows {
		for column, text := range row {
			if column == len(counts) {
				counts = append(counts, 0)
			}
			if t.item(text) != "" && len(row) > 1 {
				counts[column]++
			}
		}
	}
	return counts
}

// item is the problem's spelling of a name, or empty.
func (t *listTable) item(name string) string {
	if exact := t.items[name]; exact != "" {
		return exact
	}
	return t.items[strings.ToLower(name)]
}

// findHeader takes the last of the rows that come before any name or number.
func (t *listTable) findHeader() error {
	isData := func(row []string) bool {
		return slices.ContainsFunc(row, cell.IsNumber) || t.names < len(row) && t.item(row[t.names]) != ""
	}
	first := slices.IndexFunc(t.rows, isData)
	if first > 0 && len(t.rows[first-1]) > 1 {
		t.header = t.rows[first-1]
	}
	t.rows = t.rows[first:]
	width := len(t.header)
	for _, row := range t.rows {
		if t.header != nil && t.separator == ',' && len(row) > len(t.header) && row[len(t.header)] != "" {
			return refuse(t.field, "the line of %.40q has more cells than the headings; put a value with a comma in quotes", row[t.names])
		}
		width = max(width, len(row))
	}
	if width*len(t.rows) > maxListBytes {
		return refuse(t.field, "has too many cells for a list")
	}
	for i, row := range t.rows {
		t.rows[i] = append(row, make([]string, width-len(row))...)
	}
	return nil
}

// numberColumns lists the columns that have a number beside some item.
func (t *listTable) numberColumns() (columns []int) {
	for column := range t.rows[0] {
		hasNumber := func(row []string) bool { return t.item(row[t.names]) != "" && cell.IsNumber(row[column]) }
		if column != t.names && slices.ContainsFunc(t.rows, hasNumber) {
			columns = append(columns, column)
		}
	}
	return columns
}

func (t *listTable) heading(column int) string {
	if column < len(t.header) {
		return t.header[column]
	}
	return ""
}

// isHeaded reports whether a column's heading has one of the words, which bars separate.
func (t *listTable) isHeaded(column int, words string) bool {
	own := strings.FieldsFunc(t.heading(column), func(c rune) bool { return !unicode.IsLetter(c) })
	return slices.ContainsFunc(own, func(word string) bool { return cell.In(word, words) })
}

// has reports whether any cell of the column passes the test.
func (t *listTable) has(column int, test func(text string) bool) bool {
	return slices.ContainsFunc(t.rows, func(row []string) bool { return test(row[column]) })
}

func hasPercentSign(text string) bool { return strings.Contains(text, "%") }

// numbers reads a column beside the names as the list spells them. It skips a total,
// and any line that has neither an item nor a number.
func (t *listTable) numbers(column int) (values []ItemValue, err error) {
	mark, err := t.decimalMark(column)
	if err != nil {
		return nil, err
	}
	inPercent := t.has(column, hasPercentSign)
	for _, row := range t.rows {
		name, text := row[t.names], row[column]
		value, ok := cell.Number(text, mark)
		isTotal := name == "" || cell.In(name, "total|totals|sum|grand total|account total")
		switch {
		case t.item(name) == "" && (isTotal || !cell.IsNumber(text) && !cell.IsMissing(text)):
		case t.item(name) == "" && cell.IsMissing(text):
			values = append(values, ItemValue{Item: name})
		case !ok:
			return nil, refuse(t.field, "%.40q, beside %.40q, is not a number with %q as the decimal mark", text, name, string(mark))
		case inPercent && value != 0 && !hasPercentSign(text):
			return nil, refuse(t.field, "%.40q, beside %.40q, has no per cent sign, but other lines do", text, name)
		default:
			values = append(values, ItemValue{name, value})
		}
	}
	return values, nil
}

// decimalMark goes by the first number that can be read in only one way.
func (t *listTable) decimalMark(column int) (cell.Mark, error) {
	doubt, line := "", 0
	for i, row := range t.rows {
		_, point := cell.Number(row[column], cell.Point)
		_, comma := cell.Number(row[column], cell.Comma)
		switch {
		case point && !comma:
			return cell.Point, nil
		case comma && !point:
			return cell.Comma, nil
		case point && strings.ContainsAny(row[column], ".,"):
			doubt, line = row[column], i+1
		}
	}
	if doubt != "" && t.separator == ';' {
		return 0, refuse(t.field, "%q may have decimals or thousands; write it with no separator for thousands, or with another decimal", doubt)
	}
	if strings.Contains(doubt, ",") {
		t.Warn("list_thousands_comma", doubt, t.rows[line-1][t.names])
	}
	return cell.Point, nil
}
