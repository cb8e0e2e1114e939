package table

import (
	"slices"
	"strings"

	"dashqp/core/data/internal/cell"
)

// Blocks cuts the table before each of the given columns. A block has notes of its own, and
// lacks the rows in which it holds nothing. Rows keep their numbers.
func (t *Table) Blocks(starts []int) ([]*Table, error) {
	ends := append(slices.Clone(starts[1:]), len(t.Names))
	texts, lines := make([]strings.Builder, len(starts)), make([][]int32, len(starts))
	for i, r := range t.rows {
		cells := t.Row(i)
		for b, start := range starts {
			if own := cells[start:ends[b]]; slices.ContainsFunc(own, func(text string) bool { return !cell.IsMissing(text) }) {
				writeRow(&texts[b], own)
				lines[b] = append(lines[b], r.line)
			}
		}
	}
	blocks := make([]*Table, len(starts))
	for b, start := range starts {
		block := &Table{file: &File{text: texts[b].String(), separator: '\t'}, Mark: t.Mark, Notes: &Notes{}}
		rows, err := block.file.index()
		if err != nil {
			return nil, err
		}
		for i := range rows {
			rows[i].line = lines[b][i]
		}
		block.rows, block.Kinds = rows, t.Kinds[start:ends[b]]
		block.Names, block.Unnamed = slices.Clone(t.Names[start:ends[b]]), t.Unnamed[start:ends[b]]
		block.cutHeader(t.Header, start)
		if err := block.Tidy(); err != nil {
			return nil, err
		}
		blocks[b] = block
	}
	return blocks, nil
}

// cutHeader takes a block's part of the header, and names each column by the lowest text above it.
func (t *Table) cutHeader(header [][]string, start int) {
	for _, cells := range header {
		own := make([]string, len(t.Names))
		copy(own, cells[min(start, len(cells)):])
		t.Header = append(t.Header, own)
		for j, text := range own {
			if text != "" {
				t.Names[j] = text
			}
		}
	}
}

// HeaderOf lists the texts above column j. A merged cell has its text in the first of its columns.
func (t *Table) HeaderOf(j int) (texts []string) {
	for _, cells := range t.Header {
		at := min(j, len(cells)-1)
		for at > 0 && cells[at] == "" {
			at--
		}
		texts = append(texts, cells[at])
	}
	return texts
}
