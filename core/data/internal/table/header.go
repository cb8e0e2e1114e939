package table

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"dashqp/core/data/internal/cell"
)

// Table opens one of the file's tables, counted from 0, which will report to notes.
func (f *File) Table(index int, notes *Notes) (*Table, error) {
	return f.open(f.sections[index], notes)
}

func (f *File) open(s section, notes *Notes) (*Table, error) {
	t := &Table{file: f, rows: s.body, Notes: notes}
	if f.settings.Header != "no" {
		t.findHeader(s)
	}
	if t.Len() == 0 {
		return nil, RefuseFile("has a header but no rows below it")
	}
	t.nameColumns(int(s.reach))
	if err := t.findMark(); err != nil {
		return t, err
	}
	t.findKinds()
	return t, nil
}

func (t *Table) findHeader(s section) {
	var fullest int32
	for _, r := range s.head {
		cells := t.file.cellsOf(r)
		isTitle := r.reach == 1 && s.reach > 1 && t.Header == nil
		if isTitle || strings.HasSuffix(cells[0], ":") || r.cells < s.reach-1 && t.Header == nil && r.afterGap {
			continue
		}
		// What stands apart from a row as full as itself is no part of the header.
		if r.afterGap && r.filled >= fullest || s.reach == 1 {
			t.Header, fullest = nil, 0
		}
		t.Header, fullest = append(t.Header, cloneAll(cells)), max(fullest, r.filled)
		t.Header = t.Header[max(0, len(t.Header)-mostHeaderRows):]
	}
	if 2*fullest >= s.reach && (fullest >= s.reach-1 || !t.startsWithNames()) {
		return
	}
	t.Header = nil
	if t.file.settings.Header == "yes" || t.startsWithNames() {
		t.Header, t.rows = [][]string{cloneAll(t.Row(0))}, t.rows[1:]
	}
}

// startsWithNames reports whether the first row is a header although it holds
// numbers, as do "Date,7203,6758" and "0,1,2".
func (t *Table) startsWithNames() bool {
	if t.Len() < 2 {
		return false
	}
	first, second := slices.Clone(t.Row(0)), t.Row(1)
	words, others, counting, fractions := 0, 0, true, false
	for j, text := range first[:min(len(first), len(second))] {
		switch below := second[j]; {
		case text == "" && j == 0 && below != "", !isValue(text) && !cell.IsMissing(text) && isValue(below):
			words++
		case isValue(text) && !cell.IsDigits(text):
			others++
		}
		counting = counting && (text == strconv.Itoa(j) || text == "")
		fractions = fractions || strings.ContainsAny(second[j], ".,")
	}
	return words > others || counting && fractions && len(first) > 1
}

// nameColumns takes the header row with the most different names, since the others
// are groups or units.
func (t *Table) nameColumns(reach int) {
	var names []string
	most := -1
	for _, cells := range t.Header {
		if count := CountDistinct(cells); count > most {
			names, most = cells, count
		}
	}
	// R leaves out the header's first cell above its row names.
	if len(t.Header) == 1 && len(names) == reach-1 && (!IsDateName(names[0]) || t.hasDatesSecond()) &&
		!slices.ContainsFunc(t.rows, func(r row) bool { return int(r.cells) != reach }) {
		names = append([]string{""}, names...)
		t.Header[0] = names
	}
	width := reach
	if names != nil {
		width = len(names)
	}
	t.Names, t.Unnamed = make([]string, width), make([]bool, width)
	copy(t.Names, names)
	for j := range t.Names {
		for _, cells := range t.Header {
			if j < len(cells) {
				t.Names[j] = cmp.Or(t.Names[j], cells[j])
			}
		}
	}
	if t.file.settings.Sheet {
		t.Names = append(t.Names, make([]string, max(0, reach-width))...)
		t.Unnamed = make([]bool, len(t.Names))
	}
	for len(t.Names) > reach && t.Names[len(t.Names)-1] == "" {
		t.Names = t.Names[:len(t.Names)-1]
	}
	for j, name := range t.Names {
		t.Unnamed[j] = name == "" || strings.HasPrefix(name, "Unnamed: ")
		if name == "" {
			t.Names[j] = "column " + strconv.Itoa(j+1)
		}
	}
}

func (t *Table) hasDatesSecond() bool {
	cells := t.Row(0)
	return len(cells) > 1 && !cell.IsDate(cells[0]) && cell.IsDate(cells[1])
}

// IsDateName reports whether a column's name says that it holds dates.
func IsDateName(name string) bool {
	return RankWords(name, "date|dates|datetime|time|timestamp|day|week|month|year|period|dt|caldt|yyyymm|yyyymmdd|"+
		"fecha|datum|data|日付|日期|дата") >= 0
}

// SaysPercent reports whether a name gives its unit as per cent, as "Return (%)" does and "Bond 5%" does not.
func SaysPercent(name string) bool {
	before, _, hasSign := strings.Cut(name, "%")
	before = strings.TrimSpace(before)
	return hasSign && (before == "" || !cell.IsDigits(before[len(before)-1:])) || RankWords(strings.TrimSuffix(name, ")"), "percent|pct|prozent") >= 0
}

// RankWords is the best [cell.Rank] of any word in name, or −1.
func RankWords(name, words string) int {
	best := -1
	for word := range strings.FieldsFuncSeq(name, func(c rune) bool { return strings.ContainsRune(" _.:(/<>", c) }) {
		if rank := cell.Rank(word, words); rank >= 0 && (best < 0 || rank < best) {
			best = rank
		}
	}
	return best
}

// CountDistinct counts the different texts that are not empty.
func CountDistinct(texts []string) int {
	distinct := map[string]bool{"": true}
	for _, text := range texts {
		distinct[text] = true
	}
	return len(distinct) - 1
}

// cloneAll keeps names from holding on to the whole file.
func cloneAll(cells []string) []string {
	clones := make([]string, len(cells))
	for j, text := range cells {
		clones[j] = strings.Clone(text)
	}
	return clones
}
