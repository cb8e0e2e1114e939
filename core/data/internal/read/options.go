package read

import (
	"math"
	"slices"
	"strings"

	"dashqp/core/data/internal/cell"
	"dashqp/core/data/internal/meaning"
	"dashqp/core/data/internal/table"
	"dashqp/internal/message"
)

// Options are a person's corrections to how a file is read. The zero value
// detects everything. An option that cannot affect the file is an error, except
// for Estimator, Encoding, Decimal and DateOrder, which are then ignored.
type Options struct {
	// Sheet is one of [Summary.Sheets]. The default is the first that holds a table.
	Sheet string `json:"sheet,omitempty"`
	// Section counts [Summary.Sections] from 1. The default is the first.
	Section int `json:"section,omitempty"`
	// Content is what the numbers are: "prices", "returns" (0.01 is 1%),
	// "percent" (returns where 1 is 1%) or "covariance".
	Content string `json:"content,omitempty"`
	// DateOrder is "dmy", "mdy" or "ymd". It settles dates such as 01/02/03.
	DateOrder string `json:"date_order,omitempty"`
	// Decimal is the decimal mark: "point" or "comma".
	Decimal string `json:"decimal,omitempty"`
	// Header is "yes" if the table's first row names its columns, or "no".
	Header string `json:"header,omitempty"`
	// ValueColumn is one of [Summary.ValueColumns].
	ValueColumn string `json:"value_column,omitempty"`
	// DateColumn and AssetColumn name a history's column of dates, and the one that says whose figures
	// a row holds. IgnoreColumns get no role. KeepColumns are each an asset, whatever they look like.
	// All take a name from [Summary.Roles], or a place such as "column 3".
	DateColumn    string   `json:"date_column,omitempty"`
	AssetColumn   string   `json:"asset_column,omitempty"`
	IgnoreColumns []string `json:"ignore_columns,omitempty"`
	KeepColumns   []string `json:"keep_columns,omitempty"`
	// FileRoles are the roles in some of several files, by [File.Name], in place of the ones above.
	FileRoles map[string]FileRoles `json:"file_roles,omitempty"`
	// TextColumns are predictors to read as levels, although they look like numbers or dates.
	TextColumns []string `json:"text_columns,omitempty"`
	// Encoding is the WHATWG label, such as "gbk", of text that is not Unicode. See [Decoder].
	Encoding string `json:"encoding,omitempty"`
	// MinCoverage leaves out every asset or predictor with values in less than this
	// share of the rows, before rows with gaps are dropped.
	MinCoverage float64 `json:"min_coverage,omitempty"`
	// GapLevel makes a gap in a predictor of text a level of its own.
	GapLevel bool `json:"gap_level,omitempty"`
	// Drop lists the [Summary.Columns] to leave out.
	Drop []string `json:"drop,omitempty"`
	// From and To are the first and last dates to use, both included, as
	// YYYY-MM-DD, YYYY-MM or YYYY.
	From string `json:"from,omitempty"`
	To   string `json:"to,omitempty"`
	// PeriodsPerYear overrides the frequency that the dates show: 252 is daily.
	PeriodsPerYear float64 `json:"periods_per_year,omitempty"`
	// Benchmark is the one of a history's [Summary.Columns] that the rest should track.
	Benchmark string `json:"benchmark,omitempty"`
	// Target is the column to predict. It makes any table a regression.
	Target string `json:"target,omitempty"`
	// FoldColumn holds each row's fold for cross-validation, and is no predictor.
	FoldColumn string `json:"fold_column,omitempty"`
	// Estimator estimates a history's covariance: "ledoit-wolf" (the default), "sample" or "factor".
	Estimator string `json:"estimator,omitempty"`
	// ReturnWeight is W in the objective variance − W·return. It needs a file with mean returns. 0 asks for
	// the default, which is the least variance, but W = 1 for a typed matrix with μ. A limit can set that to 0.
	ReturnWeight float64 `json:"return_weight,omitempty"`
	// Nearest replaces a matrix that is not semidefinite by the nearest one that is, with a warning.
	// A matrix of correlations keeps its diagonal.
	Nearest bool `json:"nearest,omitempty"`
}

// FileRoles are the fields of [Options] that name one file's columns. An empty ValueColumn leaves that of the Options in force.
type FileRoles struct {
	ValueColumn   string   `json:"value_column,omitempty"`
	DateColumn    string   `json:"date_column,omitempty"`
	AssetColumn   string   `json:"asset_column,omitempty"`
	IgnoreColumns []string `json:"ignore_columns,omitempty"`
	KeepColumns   []string `json:"keep_columns,omitempty"`
}

func (o Options) check() error {
	for _, c := range [...]struct{ field, value, choices string }{
		{"content", o.Content, "prices, returns, percent, covariance"},
		{"date_order", o.DateOrder, "dmy, mdy, ymd"},
		{"decimal", o.Decimal, "point, comma"},
		{"header", o.Header, "yes, no"},
		{"estimator", o.Estimator, meaning.LedoitWolf + ", " + meaning.Sample + ", " + meaning.Factor},
	} {
		if c.value != "" && !slices.Contains(strings.Split(c.choices, ", "), c.value) {
			return message.UnknownName.Refuse(c.field, "must be one of %s, not %.40q", c.choices, c.value)
		}
	}
	for _, c := range [...][2]string{{"from", o.From}, {"to", o.To}} {
		if c[1] != "" && !isISO(c[1]) {
			return message.Malformed.Refuse(c[0], "must be a date such as 2024-01-31, 2024-01 or 2024, not %.40q", c[1])
		}
	}
	if !(o.PeriodsPerYear >= 0) || math.IsInf(o.PeriodsPerYear, 0) {
		return message.OutOfRange.Refuse("periods_per_year", "must be a positive number, not %g", o.PeriodsPerYear)
	}
	if !(o.MinCoverage >= 0 && o.MinCoverage <= 1) {
		return message.OutOfRange.Refuse("min_coverage", "must be from 0%% to 100%%, not %g%%", 100*o.MinCoverage)
	}
	return meaning.CheckReturnWeight(o.ReturnWeight)
}

func isISO(text string) bool {
	if n := len(text); n == 4 || n == 7 {
		text += "-01-01"[n-4:]
	}
	date, ok := cell.Date(text, cell.YearFirst)
	return ok && cell.ISO(date) == text
}

// checkOptionsApply refuses an option that had no effect, since the person expects one.
func (r *reader) checkOptionsApply() error {
	o, s := r.options, r.Summary
	isTable, isDated := s.Preview != nil, s.FirstDate != ""
	for _, c := range [...]struct {
		field          string
		given, applies bool
		needs          string
	}{
		{"sheet", o.Sheet != "", s.Sheets != nil, "a workbook"},
		{"section", o.Section != 0, isTable, "a table"},
		{"header", o.Header != "", isTable, "a table"},
		{"target", o.Target != "", isTable, "a table"},
		{"content", o.Content != "", o.Content == s.Content, "a table of prices, returns or covariances"},
		{"drop", len(o.Drop) > 0, s.Columns != nil, "a table"},
		{"value_column", o.ValueColumn != "", s.ValueColumns != nil, "a history with several figures for each asset"},
		{"date_column", o.DateColumn != "", s.Roles != nil, "a history"},
		{"asset_column", o.AssetColumn != "", s.Roles != nil, "a history"},
		{"ignore_columns", len(o.IgnoreColumns) > 0, s.Roles != nil, "a history"},
		{"keep_columns", len(o.KeepColumns) > 0, s.Roles != nil && s.Layout != "long", "a history with a row for each date"},
		{"min_coverage", o.MinCoverage != 0, s.Rows > 0, "a history or a regression"},
		{"gap_level", o.GapLevel, o.Target != "", "a regression"},
		{"text_columns", len(o.TextColumns) > 0, o.Target != "", "a regression"},
		{"file_roles", len(o.FileRoles) > 0, s.Files > 0, "several files"},
		{"fold_column", o.FoldColumn != "", o.Target != "", "a regression"},
		{"from", o.From != "", isDated, "a history with dates"},
		{"to", o.To != "", isDated, "a history with dates"},
		{"benchmark", o.Benchmark != "", s.Benchmark != "", "a history"},
		{"periods_per_year", o.PeriodsPerYear != 0, s.PeriodsPerYear != 0, "a history or a covariance matrix"},
		{"nearest", o.Nearest, s.Rows == 0, "a file that holds the matrix itself"},
		{"return_weight", o.ReturnWeight != 0, r.Meaning.Means != nil, "a file with mean returns"},
	} {
		if c.given && !c.applies {
			return message.NotApplicable.Refuse(c.field, "applies only to %s", c.needs)
		}
	}
	return nil
}

func (r *reader) tableSettings(isSheet bool) table.Settings {
	s := table.Settings{Sheet: isSheet, Header: r.options.Header, Whole: r.takeTable != nil}
	switch r.options.Decimal {
	case "point":
		s.Mark = cell.Point
	case "comma":
		s.Mark = cell.Comma
	}
	return s
}
