package notation

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"dashqp/core/data/internal/cell"
	"dashqp/core/data/internal/matrix"
)

// A role is what a vector's name says that it holds.
type role byte

const (
	means role = iota
	deviations
	unsaid
	other
)

// roleOf goes by words alone, and gives unsaid for any other name.
func roleOf(name string) role {
	switch isMean, isDeviation := matrix.NamesMargin(name); {
	case isDeviation:
		return deviations
	case isMean:
		return means
	}
	return unsaid
}

// A grid is a block's numbers, apart from the names of its rows and columns.
type grid struct {
	*block
	rows  [][]float64
	lines []int
	// labels name the rows, and columns the columns. Each is nil, or may have gaps.
	labels, columns []string
}

func (g *grid) role() role {
	switch role := roleOf(g.name); {
	case role != unsaid:
		return role
	case cell.In(g.name, meanLetters):
		return means
	case cell.In(g.name, deviationLetters):
		return deviations
	case g.name == "" || g.name == "ans":
		return unsaid
	}
	return other
}

func (g *grid) width() (width int) {
	for _, row := range g.rows {
		width = max(width, len(row))
	}
	return width
}

func gridOf(b *block) (*grid, error) {
	g, rows := &grid{block: b}, b.rows
	if words := wordsOf(rows[0]); words != nil && len(rows) > 1 {
		b.header, rows = words, rows[1:]
	}
	if b.isPrinted {
		rows = withoutIndex(rows, b.header)
	}
	for _, row := range rows {
		label := ""
		if len(row) > 1 && row[0].kind != number {
			label, row = strings.Clone(row[0].text), row[1:]
		}
		var numbers []float64
		for _, t := range row {
			if t.kind != number {
				return nil, faultAt(t.line, "%.40q is not a number", t.text)
			} else if !(math.Abs(t.value*cmp.Or(b.scale, 1)) <= largestEntry) {
				return nil, faultAt(t.line, "an entry is too large, or is no number")
			}
			numbers = append(numbers, t.value)
		}
		if numbers == nil {
			return nil, faultAt(b.line, "a row is empty")
		}
		g.rows, g.lines, g.labels = append(g.rows, numbers), append(g.lines, row[0].line), append(g.labels, label)
	}
	// The corner above the labels may have a word too.
	switch width := g.width(); {
	case width > 1 && b.header != nil && b.name == "" && len(g.rows) == 1 && roleOf(strings.Join(b.header, " ")) != unsaid && len(b.header) != width:
		b.name = strings.Join(b.header, " ")
	case width > 1 && (len(b.header) == width || len(b.header) == width+1 && g.labels[0] != ""):
		g.columns = b.header[len(b.header)-width:]
	case b.name == "":
		b.name = strings.Join(b.header, " ")
	}
	return g, nil
}

// withoutIndex takes off the numbers with which pandas and R count the rows and the columns.
func withoutIndex(rows [][]*token, header []string) [][]*token {
	counts := func(cells []*token) bool {
		for i, t := range cells {
			if t.kind != number || !cell.IsDigits(t.text) || t.value != cells[0].value+float64(i) {
				return false
			}
		}
		return true
	}
	width, body := len(header), rows
	if len(rows) > 2 && counts(rows[0]) && len(rows[1]) == len(rows[0])+1 {
		width, body = len(rows[0]), rows[1:]
	} else if len(rows[0]) == 2 && rows[0][0].text == "0" && width != 2 {
		width = 1
	}
	var index []*token
	var rest [][]*token
	for _, row := range body {
		if len(row) != width+1 || width == 0 {
			return rows
		}
		index, rest = append(index, row[0]), append(rest, row[1:])
	}
	switch {
	case len(index) > 1 && counts(index) && index[0].value <= 1:
		return rest
	case index[0].kind != number:
		return body
	}
	return rows
}

// absorbs adds the columns of a print that was too wide for one screen.
func (g *grid) absorbs(more *grid) bool {
	fits := g.isPrinted && more.isPrinted && len(g.rows) == len(more.rows) && roleOf(more.name) == unsaid && more.scale == 0 && slices.Equal(g.labels, more.labels)
	if !fits || !more.isContinued && (g.width() == 1 && g.name != "" || g.width()+more.width() > len(g.rows)) {
		return false
	}
	for i := range g.rows {
		g.rows[i] = append(g.rows[i], more.rows[i]...)
	}
	g.columns = slices.Concat(g.columns, more.columns)
	if len(more.rows[0]) == 1 && len(more.header) == 1 {
		g.columns = append(g.columns, more.header[0])
	}
	return true
}

// parts applies the scale, and parts a matrix from the vectors beside it: those that are named as
// such, or else the last row or column of a grid that has one too many.
func (g *grid) parts() (parts []*grid) {
	for _, row := range g.rows {
		for j := range row {
			row[j] *= cmp.Or(g.scale, 1)
		}
	}
	part := func(name string, line int, values []float64) {
		parts = append(parts, &grid{block: &block{name: name, line: line, isProgram: g.isProgram}, rows: [][]float64{values}})
	}
	takeRow := func(i int) {
		part(g.labels[i], g.lines[i], g.rows[i])
		g.rows, g.lines, g.labels = without(g.rows, i), without(g.lines, i), without(g.labels, i)
	}
	takeColumn := func(j int, name string) {
		var values []float64
		for i, row := range g.rows {
			values, g.rows[i] = append(values, row[j]), without(row, j)
		}
		part(name, g.line, values)
	}
	isEven := func() bool {
		return !slices.ContainsFunc(g.rows, func(row []float64) bool { return len(row) != len(g.rows[0]) })
	}
	if len(g.rows) == 1 {
		g.name = cmp.Or(g.labels[0], g.name)
	}
	for i := len(g.rows) - 1; i >= 0 && !isVector(g.rows); i-- {
		if roleOf(g.labels[i]) != unsaid && !slices.Contains(g.columns, g.labels[i]) && (len(g.rows) != g.width() || !isEven()) {
			takeRow(i)
		}
	}
	for j := len(g.columns) - 1; j >= 0 && len(g.rows) > 1 && isEven() && g.width() == len(g.columns) && g.width() > len(g.rows); j-- {
		if name := g.columns[j]; roleOf(name) != unsaid && !slices.Contains(g.labels, name) {
			takeColumn(j, name)
			g.columns = without(g.columns, j)
		}
	}
	switch n, width := len(g.rows), g.width(); {
	case parts != nil || min(n, width) < 2 || !isEven() || g.name != "" && g.isProgram:
	case n == width+1 && g.labels[n-1] == "":
		takeRow(n - 1)
	case width == n+1 && len(g.columns) != width:
		takeColumn(n, "")
	}
	switch {
	case g.names != nil:
	case len(g.rows) > 1 && !slices.Contains(g.labels, ""):
		g.names = g.labels
	default:
		g.names = g.columns
	}
	return append(parts, g)
}

func without[T any](list []T, at int) []T { return append(list[:at:at], list[at+1:]...) }
