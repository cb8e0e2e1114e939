package read

import (
	"cmp"
	"slices"
	"strconv"

	"dashqp/core/data/internal/cell"
	"dashqp/core/data/internal/estimate"
	"dashqp/core/data/internal/history"
	"dashqp/core/data/internal/matrix"
	"dashqp/core/data/internal/meaning"
	"dashqp/core/data/internal/regression"
	"dashqp/core/data/internal/table"
	"dashqp/core/internal/linalg"
	"dashqp/internal/message"
)

// readFile reads one of a file's tables as a matrix, a regression or a history.
func (r *reader) readFile(file *table.File) error {
	before := len(r.notes.Warnings)
	t, err := r.openTable(file)
	if err != nil {
		return err
	}
	o := r.options
	if r.takeTable != nil {
		r.takeTable(t)
		return t.Tidy()
	}
	if r.part != nil {
		return r.gather(t, r.part)
	}
	if told := o.Content == "covariance"; o.Target == "" && (told || o.Content == "") {
		if shape := matrix.Find(t, told); shape != nil {
			return r.readMatrix(t, shape, file.Neighbours(max(0, r.Summary.Section-1)))
		} else if section := r.matrixDescribedBy(t, file); section > 0 {
			r.options.Section, r.Summary.Sections, r.notes.Warnings = section, nil, r.notes.Warnings[:before]
			return r.readFile(file)
		} else if told {
			return message.Unsuitable.Refuse("content", "a covariance matrix must be square, with the same names on its rows as on its columns, or none")
		}
	}
	if o.Target != "" {
		return r.readRegression(t)
	}
	h := r.newHistory()
	err = r.gather(t, h)
	if err == nil {
		err = h.ToReturns()
	} else if h.Roles == nil {
		return err
	}
	if err == history.ErrNoHistory { //nolint:errorlint // It is never wrapped.
		r.notes.Columns, r.notes.Dropped = t.Names, nil
		return err
	}
	return r.useHistory(h, err)
}

// gather reads a history's values, and reports the columns' roles even if that fails.
func (r *reader) gather(t *table.Table, h *history.History) error {
	if err := t.Tidy(); err != nil {
		return err
	}
	t.SkipCodes()
	err := h.Gather(t)
	corner := t.Preview(previewRows, roleColumns)
	for j, name := range corner[0] {
		column := ColumnRole{Name: name, Role: h.Roles[j]}
		for _, row := range corner[1:] {
			column.Cells = append(column.Cells, row[j])
		}
		r.Summary.Roles = append(r.Summary.Roles, column)
	}
	return err
}

// matrixDescribedBy finds the section with a matrix whose means or volatilities are in t, the first. It is 0 if there is none.
func (r *reader) matrixDescribedBy(t *table.Table, file *table.File) int {
	if r.options.Section != 0 || slices.Contains(t.Kinds, table.Dates) || file.Neighbours(0) == nil {
		return 0
	}
	for section := 1; section < len(r.Summary.Sections); section++ {
		other, err := file.Table(section, &table.Notes{})
		if err != nil {
			continue
		}
		if shape := matrix.Find(other, false); shape != nil && shape.HasMarginsIn(other, t) {
			return section + 1
		}
	}
	return 0
}

func (r *reader) openTable(file *table.File) (*table.Table, error) {
	s, titles := &r.Summary, file.Titles()
	s.Format = "table"
	section := cmp.Or(r.options.Section, 1)
	if len(titles) > 1 {
		for i, title := range titles {
			s.Sections = append(s.Sections, cmp.Or(title, "table "+strconv.Itoa(i+1)))
		}
	}
	if section < 1 || section > len(titles) {
		return nil, message.OutOfRange.Refuse("section", "must be from 1 to %d, the number of tables in the file", len(titles))
	}
	if len(titles) > 1 {
		s.Section = section
		if r.options.Section == 0 {
			r.notes.Warn("section_chosen", len(titles), s.Sections[0])
		}
	}
	t, err := file.Table(section-1, &r.notes)
	if err == nil {
		t, err = t.Turned()
	}
	if t != nil {
		s.Preview, r.notes.Columns = t.Preview(previewRows, previewColumns), t.Names
		s.Header = "yes"
		if t.Header == nil {
			s.Header = "no"
		}
	}
	if err != nil {
		return nil, err
	}
	s.Decimal = "point"
	if t.Mark == cell.Comma {
		s.Decimal = "comma"
	}
	return t, nil
}

func (r *reader) readMatrix(t *table.Table, shape *matrix.Shape, others []*table.Table) error {
	s := &r.Summary
	s.Format, s.Content, s.ContentReason = "covariance", "covariance", "the rows match the columns"
	m, err := shape.Read(t, r.options.Drop, others)
	if err != nil {
		return err
	}
	return r.useWritten(m)
}

func (r *reader) readRegression(t *table.Table) error {
	s, o := &r.Summary, r.options
	d, err := regression.Read(t, regression.Settings{
		Target: o.Target, Drop: o.Drop, MinCoverage: o.MinCoverage, GapLevel: o.GapLevel, FoldColumn: o.FoldColumn, TextColumns: o.TextColumns,
	})
	if err != nil {
		return err
	}
	items, rows := len(d.Names), len(d.Response)
	s.Format, s.Target, s.Rows = "regression", d.Target, rows
	p, gram := estimate.LeastSquares(d.Predictors, d.Response)
	p.Names, p.K = d.Names, min(estimate.DefaultK, items, rows-2)
	fit := &meaning.Regression{
		Target: d.Target, Rows: rows, Centres: d.Centres, Scales: d.Scales,
		TargetCentre: d.ResponseCentre, TotalSquares: *p.Offset, Folds: d.Folds, Units: d.Units, Encoding: s.Encoding,
	}
	if t.IsMarkKnown {
		fit.Decimal = s.Decimal
	}
	for _, column := range d.TextColumns {
		fit.TextColumns = append(fit.TextColumns, meaning.TextColumn{Name: column.Name, Levels: column.Levels, GapLevel: o.GapLevel})
	}
	r.Problem, r.Meaning.Regression = p, fit
	r.Meaning.SetGoal(p, 0)
	if gram == nil {
		r.notes.Warn("few_rows", items, rows)
		return nil
	}
	collinear, errorVariance := d.FullFit(gram)
	fit.ErrorVariance = errorVariance
	for _, set := range collinear {
		r.notes.Warn("collinear_predictors", table.List(linalg.Pick(d.Names, set)))
	}
	return nil
}
