package main

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"regexp"
	"strings"

	"github.com/xuri/excelize/v2"

	"dashqp/core/data"
)

// Number formats, by their ids in a workbook.
const (
	shortDateFormat = 14
	clockFormat     = 21
	// excelize leaves a number as it is stored if it does not know its format.
	unknownFormat = -1
)

var (
	errNotWorkbook = errors.New("file: is an archive, but not an xlsx workbook that can be opened")
	// formatLiterals are the parts of a number format that are not placeholders.
	formatLiterals = regexp.MustCompile(`"[^"]*"|\[[^\]]*\]|[\\_*].|(?i:general)`)
)

func isArchive(content []byte) bool { return bytes.HasPrefix(content, []byte("PK\x03\x04")) }

// unpackWorkbook reads every sheet of an xlsx file.
func unpackWorkbook(content []byte) ([]data.Sheet, error) {
	if err := checkUnpackedSize(content); err != nil {
		return nil, err
	}
	// With the two limits equal, no part is written to a temporary file.
	book, err := excelize.OpenReader(bytes.NewReader(content), excelize.Options{
		UnzipSizeLimit: data.MaxBytes, UnzipXMLSizeLimit: data.MaxBytes, ShortDatePattern: "yyyy-mm-dd hh:mm:ss",
	})
	if err != nil {
		return nil, errNotWorkbook
	}
	defer book.Close()
	simplifyFormats(book)
	names := book.GetSheetList()
	if len(names) == 0 {
		return nil, errNotWorkbook
	}
	sparse, room := make([][]sparseRow, len(names)), data.MaxCells
	for i, name := range names {
		sparse[i], err = unpackSheet(book, name, &room)
		if err != nil {
			return nil, err
		}
	}
	sheets := make([]data.Sheet, len(names))
	for i, name := range names {
		isShown, err := book.GetSheetVisible(name)
		sheets[i].Name, sheets[i].Hidden = name, err == nil && !isShown
		for _, row := range sparse[i] {
			sheets[i].Rows = append(sheets[i].Rows, row.cells())
		}
	}
	return sheets, nil
}

// sparseRow gives empty cells no memory, until the whole workbook is known to fit.
type sparseRow struct {
	width   int
	columns []int32
	texts   []string
}

func (r sparseRow) cells() []string {
	if len(r.texts) == r.width {
		return r.texts
	}
	cells := make([]string, r.width)
	for i, column := range r.columns {
		cells[column] = r.texts[i]
	}
	return cells
}

// checkUnpackedSize reads only the directory. No part can unpack to more than it declares there.
func checkUnpackedSize(content []byte) error {
	archive, err := zip.NewReader(bytes.NewReader(content), int64(len(content)))
	if err != nil {
		return errNotWorkbook
	}
	room := uint64(data.MaxBytes)
	for _, part := range archive.File {
		if part.UncompressedSize64 > room {
			return fmt.Errorf("file: unpacks to more than %d MB; save one sheet as CSV", data.MaxBytes>>20)
		}
		room -= part.UncompressedSize64
	}
	return nil
}

// simplifyFormats makes dates come out as ISO 8601, and numbers with all their digits.
func simplifyFormats(book *excelize.File) {
	styles := book.Styles
	if styles == nil || styles.CellXfs == nil {
		return
	}
	codes := map[int]string{}
	if styles.NumFmts != nil {
		for _, format := range styles.NumFmts.NumFmt {
			codes[format.NumFmtID] = strings.ToLower(formatLiterals.ReplaceAllString(format.FormatCode, ""))
		}
		styles.NumFmts = nil
	}
	for i, style := range styles.CellXfs.Xf {
		if style.NumFmtID != nil {
			styles.CellXfs.Xf[i].NumFmtID = new(simpleFormat(*style.NumFmtID, codes))
		}
	}
}

func simpleFormat(id int, codes map[int]string) int {
	code, isCustom := codes[id]
	between := func(first, last int) bool { return !isCustom && id >= first && id <= last }
	switch {
	case strings.ContainsAny(code, "yd"), between(14, 17), between(22, 22), between(27, 31), between(34, 36), between(50, 58):
		return shortDateFormat
	case strings.Contains(code, "h"), between(18, 21):
		return clockFormat
	}
	return unknownFormat
}

// unpackSheet takes its cells, empty ones included, out of room.
func unpackSheet(book *excelize.File, name string, room *int) (cells []sparseRow, err error) {
	rows, err := book.Rows(name)
	if err != nil {
		return nil, errNotWorkbook
	}
	for rows.Next() {
		row, err := rows.Columns()
		if err != nil {
			return nil, errNotWorkbook
		}
		*room -= max(1, len(row))
		if *room < 0 {
			return nil, fmt.Errorf("file: spans more than %d million cells; save one table as CSV", data.MaxCells/1_000_000)
		}
		filled := sparseRow{width: len(row)}
		for j, text := range row {
			if text != "" {
				filled.columns = append(filled.columns, int32(j))
				filled.texts = append(filled.texts, strings.TrimSuffix(text, " 00:00:00"))
			}
		}
		cells = append(cells, filled)
	}
	if rows.Close() != nil {
		return nil, errNotWorkbook
	}
	return cells, nil
}
