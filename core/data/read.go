package data

import (
	"bytes"
	"cmp"
	"errors"
	"unsafe"

	"dashqp/core"
	"dashqp/core/data/internal/charset"
	"dashqp/core/data/internal/orlib"
	"dashqp/core/data/internal/table"
)

// Read detects the format of content and builds its problem, with k at most 10. A
// portfolio is long only and its weights sum to 1. An error is a [*ReadError].
func Read(content []byte, o Options) (*Dataset, error) {
	r := reader{options: o}
	return r.finish(r.readBytes(content))
}

// ReadSheets is [Read] for a workbook that the caller has unpacked.
func ReadSheets(sheets []Sheet, o Options) (*Dataset, error) {
	r := reader{options: o}
	return r.finish(r.readSheets(sheets))
}

// reader fills in a dataset step by step, so that an error can carry its summary.
type reader struct {
	Dataset
	options Options
	notes   table.Notes
}

func (r *reader) readBytes(content []byte) error {
	if err := r.options.check(); err != nil {
		return err
	}
	switch {
	case len(content) > MaxBytes:
		return table.RefuseFile("is larger than %d MB, which is the most that can be read", MaxBytes>>20)
	case bytes.HasPrefix(content, []byte("PK\x03\x04")):
		return table.RefuseFile("is a workbook or an archive, and must be unpacked first")
	case bytes.HasPrefix(content, []byte("\xD0\xCF\x11\xE0")):
		return table.RefuseFile("is an old or encrypted workbook; save it as xlsx with no password, or as CSV")
	}
	content, guessed, err := charset.Decode(content)
	if err != nil {
		return table.RefuseFile("%v", err)
	}
	if guessed {
		r.notes.Warn("encoding_guessed")
	}
	switch trimmed := bytes.TrimSpace(content); {
	case len(trimmed) == 0:
		return table.RefuseFile("is empty")
	case looksLikeJSON(trimmed):
		return r.readProblem(content)
	case orlib.IsIndtrack(content):
		return r.readIndtrack(content)
	case orlib.IsPort(content):
		return r.readPort(content)
	}
	// This avoids a copy of a large file. Whatever outlives the call is cloned.
	file, err := table.Find(unsafe.String(&content[0], len(content)), r.options.tableSettings(false))
	if err != nil {
		return err
	}
	return r.readFile(file)
}

// looksLikeJSON holds for a problem file below a comment too, whose rows could pass for a table's.
func looksLikeJSON(text []byte) bool {
	has := func(field string) bool {
		return bytes.Contains(text[:min(len(text), jsonSniffBytes)], []byte(`"`+field+`":`))
	}
	return text[0] == '{' || text[0] == '[' && text[len(text)-1] == ']' || has("mu") || has("sigma") || has("factors")
}

func (r *reader) readSheets(sheets []Sheet) error {
	cells := 0
	for _, sheet := range sheets {
		r.Summary.Sheets = append(r.Summary.Sheets, sheet.Name)
		for _, row := range sheet.Rows {
			cells += len(row)
		}
	}
	if cells > MaxCells {
		return table.RefuseFile("has more than %d million cells; save one table as CSV", MaxCells/1_000_000)
	}
	if err := r.options.check(); err != nil {
		return err
	}
	if name := r.options.Sheet; name != "" {
		at, err := table.Choose("sheet", name, r.Summary.Sheets)
		if err != nil {
			return err
		}
		sheets = sheets[at : at+1]
	}
	var best *table.File
	fault := table.RefuseFile("has no sheets")
	for _, sheet := range sheets {
		file, err := table.Find(table.Join(sheet.Rows), r.options.tableSettings(true))
		if err != nil {
			r.Summary.Sheet, fault = cmp.Or(r.Summary.Sheet, sheet.Name), err
			continue
		}
		// A cover sheet may hold a number or two.
		if best == nil || file.IsSubstantial() {
			best, r.Summary.Sheet = file, sheet.Name
		}
		if file.IsSubstantial() {
			break
		}
	}
	if best == nil {
		return fault
	}
	if len(sheets) > 1 {
		r.notes.Warn("sheet_chosen", len(sheets), r.Summary.Sheet)
	}
	return r.readFile(best)
}

func (r *reader) finish(err error) (*Dataset, error) {
	s, notes := &r.Summary, r.notes
	s.Columns, s.RowsLost, s.SuggestDrop = notes.Columns, notes.RowsLost, notes.SuggestDrop
	s.Messages, s.Warnings = notes.Warnings, []string{}
	for _, warning := range notes.Warnings {
		s.Warnings = append(s.Warnings, warning.Text)
	}
	for _, dropped := range notes.Dropped {
		s.Dropped = append(s.Dropped, Dropped(dropped))
	}
	for _, gap := range notes.Gaps {
		s.Gaps = append(s.Gaps, Gap(gap))
	}
	if err == nil {
		s.Assets = len(r.Problem.Mu)
		err = r.checkOptionsApply()
	}
	if err == nil {
		return &r.Dataset, nil
	}
	fault, named := errors.AsType[*core.InputError](err)
	if !named {
		fault = &core.InputError{Field: "file", Reason: err.Error()}
	}
	return nil, &ReadError{InputError: fault, Summary: *s}
}
