package read

import (
	"cmp"
	"math"
	"slices"

	"dashqp/core"
	"dashqp/core/data/internal/list"
	"dashqp/core/data/internal/meaning"
	"dashqp/core/data/internal/table"
	"dashqp/core/internal/linalg"
	"dashqp/core/internal/problem"
	"dashqp/internal/message"
)

// List is a pasted or opened list as it was understood. One of its first four fields
// is set, and goes in the field of [Limits] that has its name. Scores go there as the values of one limit.
type List struct {
	Current         *meaning.Holdings   `json:"current,omitempty"`
	ExpectedReturns []meaning.ItemValue `json:"expected_returns,omitempty"`
	Sectors         []meaning.Sector    `json:"sectors,omitempty"`
	Scores          []meaning.ItemValue `json:"scores,omitempty"`
	// Unknown are the names that are not among the problem's items. They were left out.
	Unknown []string `json:"unknown,omitempty"`
	// Messages are warnings for the person, that of Unknown included.
	Messages []core.Message `json:"messages,omitempty"`

	// Column is the one that was read, and Columns are those that could be.
	Column  string   `json:"column,omitempty"`
	Columns []string `json:"columns,omitempty"`
	// Worths are what each of Current's items is worth, and Total is their sum with the cash.
	// Both are money, or weights if that is the unit.
	Worths []float64 `json:"worths,omitempty"`
	Total  *float64  `json:"total,omitempty"`
	// Text is the list in UTF-8, with tabs between a workbook's cells. Reading it gives the same list.
	Text string `json:"-"`
}

// ListOptions say what a list is for, and correct how it is read.
type ListOptions struct {
	// Kind is the field of [List] to fill: "current", "expected_returns", "sectors" or "scores".
	Kind string
	// Column is one of [List.Columns], a heading, or a place such as "column 3". Sectors take several, with commas between.
	Column string
	// Unit is one of [Holdings.Unit].
	Unit string
	// Encoding is the first to be tried on text that is not Unicode, such as [Summary.Encoding].
	Encoding string
}

// ListOf gives, beside an error, the text and the columns to choose from.
func ListOf(file File, o ListOptions, p *core.Problem, m meaning.Meaning, decoder Decoder) (*List, error) {
	r := listReader{ListOptions: o, problem: p, meaning: m}
	for j := range p.Mu {
		r.items = append(r.items, (*problem.Problem)(p).Name(j))
	}
	err := r.read(file, decoder)
	r.Messages = r.notes.Warnings
	return &r.List, err
}

type listReader struct {
	List
	ListOptions
	problem *core.Problem
	meaning meaning.Meaning
	items   []string
	notes   table.Notes
}

func (r *listReader) read(file File, decoder Decoder) (err error) {
	read := map[string]func(*list.List) error{"current": r.holdings, "expected_returns": r.returns, "sectors": r.sectors, "scores": r.scores}[r.Kind]
	if read == nil {
		return message.UnknownName.Refuse("kind", "must be current, expected_returns, sectors or scores")
	}
	if err := (meaning.Meaning{Prices: r.meaning.Prices}).Check(len(r.items)); err != nil {
		return err
	}
	r.Text, err = r.textOf(file, decoder)
	if err != nil {
		return err
	}
	l, err := list.Open(r.Kind, r.Text, r.items)
	if err != nil {
		return err
	}
	l.Warnings = r.notes.Warnings
	err = read(l)
	r.List.Column, r.Columns, r.Unknown, r.notes = l.Column, l.Columns, l.Unknown, l.Notes
	return err
}

func (r *listReader) holdings(l *list.List) error {
	if r.Unit != "" {
		if err := r.meaning.CheckUnit(r.Unit); err != nil {
			return err
		}
	}
	h, err := l.Holdings(r.ListOptions.Column, r.Unit, r.meaning.Prices)
	if err == nil {
		err = r.meaning.CheckUnit(h.Unit)
	}
	if err != nil {
		return err
	}
	r.Current, r.Total = &meaning.Holdings{Unit: h.Unit, Items: r.named(h.Entries), Cash: h.Cash}, new(h.Cash)
	for _, held := range h.Entries {
		worth := r.meaning.WorthOf(held.Item, held.Value, h.Unit)
		r.Worths, *r.Total = append(r.Worths, worth), *r.Total+worth
	}
	return nil
}

func (r *listReader) returns(l *list.List) error {
	entries, err := l.Returns(r.ListOptions.Column)
	if err != nil {
		return err
	}
	r.ExpectedReturns = r.named(entries)
	var ratios []float64
	for _, own := range entries {
		if variance := varianceOfItem(r.problem, own.Item) * r.meaning.Periods(); variance > 0 && own.Value != 0 {
			ratios = append(ratios, math.Abs(own.Value)/math.Sqrt(variance))
		}
	}
	if ratios == nil {
		return nil
	}
	switch usual := linalg.SelectNth(ratios, len(ratios)/2); {
	case r.meaning.PeriodsPerYear == 0 && usual > mostReturnPerRisk:
		l.Warn("returns_not_per_period", usual)
	case r.meaning.PeriodsPerYear > 0 && (usual > mostYearlyReturnPerRisk || usual < leastYearlyReturnPerRisk):
		l.Warn("returns_not_yearly", usual)
	}
	return nil
}

// varianceOfItem is 0 if Σ is absent.
func varianceOfItem(p *core.Problem, item int) (variance float64) {
	if item < len(p.Sigma) && item < len(p.Sigma[item]) {
		return p.Sigma[item][item]
	}
	f := cmp.Or(p.Factors, &core.Factors{})
	if item < len(f.Loadings) {
		variance = linalg.Dot(f.Loadings[item], f.Loadings[item])
	}
	return variance + problem.OfItem(f.Specific, item, 0)
}

func (r *listReader) sectors(l *list.List) error {
	sectors, err := l.Sectors(r.ListOptions.Column)
	for _, sector := range sectors {
		r.Sectors = append(r.Sectors, meaning.Sector{Name: sector.Name, Items: linalg.Pick(r.items, sector.Items)})
	}
	return err
}

func (r *listReader) scores(l *list.List) error {
	entries, err := l.Scores(r.ListOptions.Column)
	if err == nil {
		r.Scores = r.named(entries)
	}
	return err
}

func (r *listReader) named(entries []list.Entry) []meaning.ItemValue {
	values := slices.Grow([]meaning.ItemValue{}, len(entries))
	for _, own := range entries {
		values = append(values, meaning.ItemValue{Item: r.items[own.Item], Value: own.Value})
	}
	return values
}
