package read

import (
	"bytes"
	"cmp"
	"errors"
	"slices"
	"strconv"

	"dashqp/core"
	"dashqp/core/data/internal/cell"
	"dashqp/core/data/internal/notation"
	"dashqp/core/data/internal/table"
	"dashqp/core/internal/linalg"
	"dashqp/internal/message"
)

// mayBeTyped spares a large table, and any problem file, the search for a typed matrix.
func (r *reader) mayBeTyped(text []byte) bool {
	o := r.options
	if r.takeTable != nil || r.part != nil || o.Target != "" || o.Header != "" || o.Section != 0 || o.Content != "" && o.Content != "covariance" {
		return false
	}
	if len(text) > mostTypedBytes || len(text) > mostBareBytes && !bytes.ContainsAny(text[:typedSniffBytes], `[\=`) {
		return false
	}
	isObject := text[0] == '{' && !bytes.HasPrefix(bytes.TrimSpace(text[1:]), []byte("{"))
	return !isObject && !bytes.Contains(text, []byte(`":`))
}

// readTypedOrNot reads a program's notation as such. Bare numbers are first tried as a table,
// and count as typed only if that makes no sense of them.
func (r *reader) readTypedOrNot(content []byte) error {
	typed, fault := notation.Read(string(content), r.tableSettings(false).Mark)
	if fault == nil && typed.IsProgram {
		return r.useTyped(typed)
	}
	fresh := *r
	err := r.readUntyped(content)
	isEdited, isMatrix := r.takeMatrix != nil, r.Summary.Format == "covariance"
	refusal, _ := errors.AsType[*core.InputError](err)
	switch {
	case err == nil && r.Summary.FirstDate != "":
	case fault != nil:
		if isEdited && !isMatrix && !typed.IsProgram {
			if column, ok := withDecimalCommas(content); ok {
				return r.useTyped(column)
			}
		}
		if typed.IsProgram || isEdited && typed.HasSquare && !isMatrix {
			*r = fresh
			r.Summary.Format = "covariance"
			return fault
		}
	// A spreadsheet's numbers may have marks for thousands, which no program's have.
	case refusal != nil && refusal.Field == "decimal" && bytes.ContainsAny(content, "\t;"):
	case err == nil && isMatrix && (typed.Means == nil || r.Meaning.Means != nil || bytes.ContainsAny(content, "\t;,")):
	case err == nil && !isMatrix && r.Summary.Format != "history":
	case isEdited || typed.Sigma.Rows >= leastSureSquare || typed.HasSquare && !typed.IsGuess && (err != nil || isMatrix):
		*r = fresh
		return r.useTyped(typed)
	}
	return err
}

// withDecimalCommas reads a single column whose decimal commas make it look like two.
func withDecimalCommas(content []byte) (*notation.Text, bool) {
	t, err := notation.Read(string(content), cell.Comma)
	return t, err == nil && !t.HasSquare && !bytes.Contains(content, []byte("."))
}

// useTyped poses the paper's x'Σx − μ'x, in plain numbers unless the text speaks of volatilities.
func (r *reader) useTyped(t *notation.Text) error {
	s, m := &r.Summary, &t.Matrix
	s.Format, s.Content, s.ContentReason = "covariance", "covariance", "it is written as a matrix"
	r.notes.Warnings = append(r.notes.Warnings, t.Warnings...)
	if r.takeMatrix != nil {
		return r.useWritten(m)
	}
	if !t.HasSquare {
		return table.RefuseFile("holds a vector, but no matrix")
	}
	if err := r.dropFromTyped(t); err != nil {
		return err
	}
	if m.Means != nil {
		r.options.ReturnWeight = cmp.Or(r.options.ReturnWeight, 1)
	}
	r.Meaning.Plain = m.Volatilities == nil && r.options.PeriodsPerYear == 0
	return r.useWritten(m)
}

func (r *reader) dropFromTyped(t *notation.Text) error {
	names := slices.Clone(t.Names)
	for j := len(names); j < t.Sigma.Rows; j++ {
		names = append(names, strconv.Itoa(j+1))
	}
	dropped, err := r.notes.Offer(names, r.options.Drop)
	if err != nil || len(r.options.Drop) == 0 {
		return err
	}
	kept := slices.DeleteFunc(linalg.Every(len(names)), func(j int) bool { return dropped[j] })
	if len(kept) == 0 {
		return message.Unsuitable.Refuse("drop", "leaves no items")
	}
	sigma := linalg.NewMatrix(len(kept), len(kept))
	for a, j := range kept {
		copy(sigma.Row(a), linalg.Pick(t.Sigma.Row(j), kept))
	}
	t.Names, t.Sigma = linalg.Pick(names, kept), sigma
	for _, vector := range [...]*[]float64{&t.Means, &t.Volatilities} {
		if *vector != nil {
			*vector = linalg.Pick(*vector, kept)
		}
	}
	return nil
}
