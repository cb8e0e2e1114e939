// Package data turns the files that people have into problems: a problem file,
// an OR-Library portfolio, or a history of prices.
package data

import (
	"bytes"
	"fmt"
	"unicode/utf8"

	"dashqp/core"
	"dashqp/core/internal/orlib"
)

const (
	ledoitWolf = "ledoit-wolf"
	sample     = "sample"
)

// Options steers how a file becomes a problem. The zero value is the default.
type Options struct {
	// ReturnWeight is W in the objective variance − W·return; 0 asks for the
	// least variance. A problem file has its own objective and refuses it.
	ReturnWeight float64 `json:"return_weight"`
	// Estimator estimates a history's covariance: "ledoit-wolf" (the default) or
	// "sample". Other files hold their covariance and ignore it.
	Estimator string `json:"estimator"`
}

// Dataset is a file as it was understood.
type Dataset struct {
	// Problem has not been validated, so that the caller can change its limits first.
	Problem *core.Problem
	Meaning Meaning
	Summary Summary
}

// Summary tells a person what was read.
type Summary struct {
	// Format is "problem", "orlib-port" or "prices".
	Format string `json:"format"`
	Assets int    `json:"assets"`
	// Rows counts the returns that a history gave. It and the next four fields
	// are zero for other files.
	Rows int `json:"rows"`
	// FirstDate and LastDate span the prices that were used, as YYYY-MM-DD.
	FirstDate string `json:"first_date,omitempty"`
	LastDate  string `json:"last_date,omitempty"`
	Estimator string `json:"estimator,omitempty"`
	// Shrinkage is Ledoit-Wolf's weight on the scaled identity, from 0 to 1.
	Shrinkage float64 `json:"shrinkage,omitempty"`
	// Warnings are whole sentences. Never nil.
	Warnings []string `json:"warnings"`
}

// Read detects the format of content and builds its problem. A history or a port
// file gives a long-only portfolio of at most 10 assets whose weights sum to 1.
// An error is a [*core.InputError].
func Read(content []byte, o Options) (*Dataset, error) {
	if err := o.check(); err != nil {
		return nil, err
	}
	content = bytes.TrimPrefix(content, []byte("\uFEFF"))
	switch text := bytes.TrimSpace(content); {
	case len(text) == 0:
		return nil, fileError("is empty")
	case bytes.HasPrefix(content, []byte("PK\x03\x04")):
		return nil, fileError("is a workbook or an archive; save the sheet as CSV")
	case !utf8.Valid(content) || bytes.IndexByte(content, 0) >= 0:
		return nil, fileError("is not UTF-8 text; save it as CSV in UTF-8")
	case text[0] == '{' || text[0] == '[':
		return readProblem(content, o)
	case orlib.IsPort(content):
		return readPort(content, o)
	default:
		return readPrices(content, o)
	}
}

func (o Options) check() error {
	if err := checkReturnWeight(o.ReturnWeight); err != nil {
		return err
	}
	if o.Estimator != "" && o.Estimator != ledoitWolf && o.Estimator != sample {
		reason := fmt.Sprintf("must be %s or %s, not %q", ledoitWolf, sample, o.Estimator)
		return &core.InputError{Field: "estimator", Reason: reason}
	}
	return nil
}

func refuse(field, reason string, args ...any) error {
	return &core.InputError{Field: field, Reason: fmt.Sprintf(reason, args...)}
}

func fileError(reason string) error { return &core.InputError{Field: "file", Reason: reason} }
