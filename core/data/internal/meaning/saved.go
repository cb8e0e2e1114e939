package meaning

import (
	"math"
	"slices"

	"dashqp/core"
	"dashqp/internal/message"
)

// Saved is p as a problem file should hold it, so that a regression opens again as one.
func (m Meaning) Saved(p *core.Problem) *core.Problem {
	r, saved := m.Regression, *p
	if r == nil {
		return p
	}
	saved.Regression = &core.SavedRegression{
		Target: r.Target, Rows: r.Rows, TargetCentre: r.TargetCentre, TotalSquares: r.TotalSquares,
		Ridge: r.Ridge, Centres: r.Centres, Scales: r.Scales,
	}
	for _, column := range r.TextColumns {
		saved.Regression.Levels = append(saved.Regression.Levels, append([]string{column.Name}, column.Levels...))
	}
	return &saved
}

// Restore moves what [Meaning.Saved] added from p to m.
func (m *Meaning) Restore(p *core.Problem) error {
	saved := p.Regression
	if saved == nil {
		return nil
	}
	switch {
	case len(saved.Centres) != len(p.Mu) || len(saved.Scales) != len(p.Mu):
		return message.WrongLength.Refuse("regression", "must have a centre and a scale for each of the %d items", len(p.Mu))
	case saved.Rows < 2 || saved.Ridge < 0 || slices.ContainsFunc(saved.Scales, func(scale float64) bool { return scale <= 0 }):
		return message.OutOfRange.Refuse("regression", "must have two rows or more, scales above 0, and no ridge below 0")
	case p.Offset == nil || math.Abs(*p.Offset-saved.TotalSquares) > sameSquares*saved.TotalSquares:
		return message.Unsuitable.Refuse("offset", "must be %g, the regression's total_squares", saved.TotalSquares)
	case slices.ContainsFunc(saved.Levels, func(column []string) bool { return len(column) < 2 }):
		return message.WrongLength.Refuse("regression.levels", "must each have a column's name and then its levels")
	}
	m.Regression = &Regression{
		Target: saved.Target, Rows: saved.Rows, TargetCentre: saved.TargetCentre, TotalSquares: saved.TotalSquares,
		Ridge: saved.Ridge, Centres: saved.Centres, Scales: saved.Scales,
	}
	for _, column := range saved.Levels {
		m.Regression.TextColumns = append(m.Regression.TextColumns, TextColumn{Name: column[0], Levels: column[1:]})
	}
	p.Regression = nil
	m.SetGoal(p, 0)
	return nil
}

// sameSquares is the share by which two sums of the same squares may differ through rounding.
const sameSquares = 1e-9
