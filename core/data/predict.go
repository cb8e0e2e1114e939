package data

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"dashqp/core"
	"dashqp/core/data/internal/cell"
	"dashqp/core/data/internal/regression"
	"dashqp/core/data/internal/table"
)

// Predictions are a model's values for the rows of a second table.
type Predictions struct {
	Target  string
	Columns []string
	Rows    []Prediction
	// Warnings are whole sentences, about the reading and the rows that have no value.
	Warnings []string
}

// Prediction is one row. It has a Value, or else a Reason.
type Prediction struct {
	// Cells are as the file spells them.
	Cells []string
	Value *float64
	// Reason names each gap, unreadable number and unseen level. None is ever filled in.
	Reason string
}

// term is what one of the table's columns adds to a prediction.
type term struct {
	name string
	// coefficient is a number's. Text has an effect for each level instead.
	coefficient float64
	effects     map[string]float64
	hasGapLevel bool
}

// Predict applies the intercept and coefficients of f to every row of a table, which
// needs only the chosen predictors' columns. Of p it reads only the names, and of o only
// the sheet, header, decimal mark and encoding. An error is a [*core.InputError].
func (m Meaning) Predict(p *core.Problem, f Figures, file File, o Options, decoder Decoder) (*Predictions, error) {
	if m.Regression == nil {
		return nil, refuse("target", "name the column to predict")
	}
	if err := f.checkModel(len(p.Mu)); err != nil {
		return nil, err
	}
	o.Header = cmp.Or(o.Header, "yes")
	var t *table.Table
	r := reader{options: o, decoder: decoder, takeTable: func(found *table.Table) { t = found }}
	err := r.readFiles([]File{file})
	if err == nil && t == nil {
		err = refuse("table", "must have rows and columns")
	}
	if err != nil {
		return nil, err
	}
	terms := m.Regression.terms(p, f.Coefficients)
	places, err := placesOf(terms, t.Names)
	if err != nil {
		return nil, err
	}
	all := &Predictions{Target: m.Regression.Target, Columns: t.Names}
	for i := range t.Len() {
		row := Prediction{Cells: slices.Clone(t.Row(i)[:len(t.Names)])}
		for j, text := range row.Cells {
			row.Cells[j] = strings.Clone(text)
		}
		row.predict(*f.Intercept, terms, places, t.Mark)
		all.Rows = append(all.Rows, row)
	}
	for _, warning := range r.notes.Warnings {
		all.Warnings = append(all.Warnings, warning.Text)
	}
	all.warnOfUnpredicted(t)
	return all, nil
}

// terms gathers the chosen items by their columns.
func (r *Regression) terms(p *core.Problem, coefficients []float64) (terms []term) {
	left := map[string]float64{}
	for _, j := range support(coefficients) {
		left[nameOf(p, j)] = coefficients[j]
	}
	for _, column := range r.TextColumns {
		before, effects := len(left), map[string]float64{}
		for i, level := range column.Levels {
			effects[level] = 0
			if dummy := regression.DummyName(column.Name, level); i > 0 {
				effects[level] = left[dummy]
				delete(left, dummy)
			}
		}
		if len(left) < before {
			terms = append(terms, term{name: column.Name, effects: effects, hasGapLevel: column.GapLevel})
		}
	}
	for _, j := range support(coefficients) {
		if name := nameOf(p, j); left[name] != 0 {
			terms = append(terms, term{name: name, coefficient: coefficients[j]})
		}
	}
	return terms
}

func placesOf(terms []term, columns []string) (places []int, err error) {
	var missing []string
	for _, term := range terms {
		at := slices.Index(columns, term.name)
		if at < 0 {
			missing = append(missing, term.name)
		} else if slices.Contains(columns[at+1:], term.name) {
			return nil, refuse("table", "has two columns named %.40q", term.name)
		}
		places = append(places, at)
	}
	if missing != nil {
		return nil, refuse("table", "lacks %s, which the model uses", table.List(missing))
	}
	return places, nil
}

func (row *Prediction) predict(intercept float64, terms []term, places []int, mark cell.Mark) {
	sum := intercept
	var reasons []string
	for i, term := range terms {
		effect, reason := term.effectOf(row.Cells[places[i]], mark)
		sum += effect
		if reason != "" {
			reasons = append(reasons, term.name+" "+reason)
		}
	}
	if math.IsInf(sum, 0) || math.IsNaN(sum) {
		reasons = append(reasons, "the numbers are too large")
	}
	row.Reason = strings.Join(reasons, "; ")
	if reasons == nil {
		row.Value = &sum
	}
}

// effectOf gives a cell's effect, or the reason that it has none as a clause that can follow the column's name.
func (t term) effectOf(text string, mark cell.Mark) (effect float64, reason string) {
	const isMissing = "is missing"
	if t.effects == nil {
		value, ok := cell.Number(text, mark)
		switch {
		case ok:
			return t.coefficient * value, ""
		case cell.IsMissing(text):
			return 0, isMissing
		}
		return 0, fmt.Sprintf("is %.40q, which is not a number", text)
	}
	isGap := cell.IsBlank(text)
	if isGap && t.hasGapLevel {
		text = regression.GapLevel
	}
	effect, seen := t.effects[text]
	switch {
	case seen:
		return effect, ""
	case isGap:
		return 0, isMissing
	}
	return 0, fmt.Sprintf("is %.40q, a level that the fit never saw", text)
}

func (all *Predictions) warnOfUnpredicted(t *table.Table) {
	first, count := 0, 0
	for i, row := range slices.Backward(all.Rows) {
		if row.Value == nil {
			first, count = i, count+1
		}
	}
	if count > 0 {
		all.Warnings = append(all.Warnings, fmt.Sprintf("No prediction for %d of %d rows; the last column says why. On line %d, %s.",
			count, len(all.Rows), t.Line(first), all.Rows[first].Reason))
	}
}
