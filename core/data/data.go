// Package data turns the files that people have into problems: histories of prices
// or returns, covariance matrices, tables for regression, OR-Library files and
// problem files. It also restates limits and answers in their terms.
//
// Its types are declared beside the code that works on them, where their fields are
// described: try go doc dashqp/core/data/internal/read.Options.
package data

import (
	"dashqp/core"
	"dashqp/core/data/internal/read"
	"dashqp/core/data/internal/table"
)

// The size of the largest file, and the most cells in a workbook.
const (
	MaxBytes = read.MaxBytes
	MaxCells = read.MaxCells
)

// What is read, how that may be corrected, and how it was understood.
//
//nolint:revive // Each is described where it is declared.
type (
	File        = read.File
	Sheet       = read.Sheet
	Decoder     = read.Decoder
	Options     = read.Options
	FileRoles   = read.FileRoles
	Summary     = read.Summary
	Part        = read.Part
	ColumnRole  = read.ColumnRole
	Coverage    = table.Coverage
	Dropped     = table.Dropped
	Gap         = table.Gap
	ReadError   = read.Error
	List        = read.List
	ListOptions = read.ListOptions
)

// Dataset is a file as it was understood.
type Dataset struct {
	// Problem has not been validated, so that the caller can change its limits first.
	Problem *core.Problem
	Meaning Meaning
	Summary Summary
}

func datasetOf(d *read.Dataset, err error) (*Dataset, error) {
	if err != nil {
		return nil, err
	}
	return &Dataset{d.Problem, Meaning(d.Meaning), d.Summary}, nil
}

// Read detects the format of content and builds its problem, with k at most 10. A
// portfolio is long only and its weights sum to 1. An error is a [*ReadError].
func Read(content []byte, o Options) (*Dataset, error) {
	return ReadFiles([]File{{Content: content}}, o, nil)
}

// ReadSheets is [Read] for a workbook that the caller has unpacked.
func ReadSheets(sheets []Sheet, o Options) (*Dataset, error) {
	return ReadFiles([]File{{Sheets: append([]Sheet{}, sheets...)}}, o, nil)
}

// ReadFiles is [Read] for any number of files. Several must all be histories, and are
// joined on their dates. With a nil decoder, the only legacy encoding is Windows-1252.
func ReadFiles(files []File, o Options, decoder Decoder) (*Dataset, error) {
	return datasetOf(read.Files(files, o, decoder))
}

// ReadList reads holdings, expected returns, sectors or scores for p's items. Of Σ, which may be absent, it reads only
// the diagonal. An error is a [*core.InputError], and the list beside it holds the text and the columns to choose from.
func ReadList(file File, o ListOptions, p *core.Problem, m Meaning, decoder Decoder) (*List, error) {
	return read.ListOf(file, o, p, m.inner(), decoder)
}

// ReadHoldings is [ReadList] for lines of a name and a weight, an amount or a number of shares. The unit is
// empty to detect it. A holding that p lacks is set aside, and the portfolio is the rest.
func ReadHoldings(content []byte, unit string, p *core.Problem, m Meaning) (*List, error) {
	return whole(ReadList(File{Content: content}, ListOptions{Kind: "current", Unit: unit}, p, m, nil))
}

// ReadExpectedReturns is [ReadList] for lines of a name and a return, such as 8% or 0.08.
func ReadExpectedReturns(content []byte, p *core.Problem) (*List, error) {
	// With no meaning, the unit of Σ is not known.
	return whole(ReadList(File{Content: content}, ListOptions{Kind: "expected_returns"}, &core.Problem{Names: p.Names, Mu: p.Mu}, Meaning{}, nil))
}

// ReadSectors is [ReadList] for lines of a name and its sectors, such as an industry and a region.
func ReadSectors(content []byte, p *core.Problem) (*List, error) {
	return whole(ReadList(File{Content: content}, ListOptions{Kind: "sectors"}, p, Meaning{}, nil))
}

func whole(l *List, err error) (*List, error) {
	if err != nil {
		return nil, err
	}
	return l, nil
}
