// Package read detects what a file or a list holds, hands it to the reader of that
// format, and sums up how it was understood.
package read

import (
	"bytes"
	"cmp"
	"errors"
	"slices"
	"unsafe"

	"dashqp/core"
	"dashqp/core/data/internal/charset"
	"dashqp/core/data/internal/history"
	"dashqp/core/data/internal/matrix"
	"dashqp/core/data/internal/orlib"
	"dashqp/core/data/internal/table"
	"dashqp/internal/message"
)

// reader fills in a dataset step by step, so that an error can carry its summary.
type reader struct {
	Dataset
	options Options
	decoder Decoder
	notes   table.Notes
	// part receives the values of a file that is one of several, and is otherwise nil.
	part *history.History
	// takeTable, if set, is given the table in place of any reading of it.
	takeTable func(*table.Table)
	// takeMatrix, if set, is given a matrix as it was written, in place of its problem.
	takeMatrix func(*matrix.Matrix)
}

func (r *reader) read(file File) error {
	if file.Sheets != nil {
		return r.readSheets(file.Sheets)
	}
	if err := refuseForeign(file); err != nil {
		return err
	}
	return r.readBytes(file.Content)
}

func (r *reader) readBytes(content []byte) error {
	if len(content) > MaxBytes {
		return table.RefuseFile("is larger than %d MB, which is the most that can be read", MaxBytes>>20)
	}
	content, err := r.decode(content)
	if err != nil {
		return err
	}
	trimmed := bytes.TrimSpace(content)
	switch model := modelFormatOf(trimmed); {
	case len(trimmed) == 0:
		return table.RefuseFile("is empty")
	case bytes.HasPrefix(trimmed, []byte("dashqp-certificate ")):
		return table.RefuseFile("is a certificate and not a problem; to verify it, give its problem first and the certificate last")
	case model != "":
		return refuseFormat(model)
	case r.mayBeTyped(trimmed):
		return r.readTypedOrNot(content)
	}
	return r.readUntyped(content)
}

func (r *reader) readUntyped(content []byte) error {
	switch trimmed := bytes.TrimSpace(content); {
	case r.takeTable != nil && looksLikeJSON(trimmed):
		return message.Malformed.Refuse("table", "must have rows and columns")
	case r.takeTable != nil:
	case r.part != nil && looksLikeJSON(trimmed):
		return table.RefuseFile("is a problem file, and what came with it is not a certificate; only histories can be joined")
	case r.part != nil && (orlib.IsIndtrack(content) || orlib.IsPort(content)):
		return history.ErrNoHistory
	case looksLikeJSON(trimmed):
		return r.readProblem(content)
	case orlib.IsIndtrack(content):
		return r.readIndtrack(content)
	case orlib.IsPort(content):
		return r.readPort(content)
	}
	// This avoids a copy of a large file. Whatever outlives the call is cloned.
	file, err := table.Find(unsafe.String(&content[0], len(content)), r.tableSettings(false))
	if err != nil {
		return err
	}
	return r.readFile(file)
}

func (r *reader) decode(content []byte) ([]byte, error) {
	text, err := charset.Decode(content, r.options.Encoding, charset.Decoder(r.decoder))
	r.Summary.Encoding = text.Encoding
	switch {
	case errors.Is(err, charset.ErrNotText):
		return nil, table.RefuseFile("%v", err)
	case err != nil:
		return nil, message.UnknownName.Refuse("encoding", "%.40q is not one that can be read; try gbk, big5, shift_jis, euc-kr, windows-1250 or windows-1251", text.Encoding)
	case text.IsGuess:
		r.notes.Warn("encoding_guessed")
	case text.Encoding != "" && r.options.Encoding == "":
		r.notes.Warn("encoding_detected", text.Encoding)
	case text.Encoding != "" && bytes.Contains(text.Bytes, []byte("\uFFFD")):
		r.notes.Warn("encoding_misfits", text.Encoding)
	}
	return text.Bytes, nil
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
	if name := r.options.Sheet; name != "" {
		at, err := table.Choose("sheet", name, r.Summary.Sheets)
		if err != nil {
			return err
		}
		sheets = sheets[at : at+1]
	} else if shown := slices.DeleteFunc(slices.Clone(sheets), func(s Sheet) bool { return s.Hidden }); len(shown) > 0 {
		sheets = shown
	}
	var best *table.File
	fault := table.RefuseFile("has no sheets")
	for _, sheet := range sheets {
		file, err := table.Find(table.Join(sheet.Rows), r.tableSettings(true))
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
	if len(r.Summary.Sheets) > 1 && r.options.Sheet == "" {
		r.notes.Warn("sheet_chosen", len(r.Summary.Sheets), r.Summary.Sheet)
	}
	return r.readFile(best)
}

func (r *reader) finish(err error) (*Dataset, error) {
	s, notes := &r.Summary, r.notes
	s.Columns, s.RowsLost, s.SuggestDrop = notes.Columns, notes.RowsLost, notes.SuggestDrop
	s.Dropped, s.Gaps, s.SuggestGapLevel = notes.Dropped, notes.Gaps, notes.GapLevelRows
	if notes.Coverage.Dropped > 0 {
		s.SuggestCoverage = &notes.Coverage
	}
	s.Messages, s.Warnings = notes.Warnings, []string{}
	for _, warning := range notes.Warnings {
		s.Warnings = append(s.Warnings, warning.Text)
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
		fault, _ = errors.AsType[*core.InputError](message.Malformed.Refuse("file", "%v", err))
	}
	return nil, &Error{InputError: fault, Summary: *s}
}
