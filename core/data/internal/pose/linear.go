package pose

import (
	"cmp"
	"math"
	"strconv"
	"strings"

	"dashqp/core"
	"dashqp/core/data/internal/cell"
	"dashqp/core/data/internal/formula"
	"dashqp/core/data/internal/meaning"
	"dashqp/core/data/internal/table"
	"dashqp/core/internal/problem"
	"dashqp/internal/message"
)

// Score limits the sum of each weight times its item's score, such as an ESG rating.
// With a budget of 1 that is the portfolio's mean score.
type Score struct {
	Name string `json:"name" ts:"string"`
	// Values must cover every item that is not excluded.
	Values []meaning.ItemValue `json:"values" ts:"ItemValue[]"`
	Min    *float64            `json:"min"`
	Max    *float64            `json:"max"`
}

func (a *applier) addLinear() error {
	if len(a.Linear) > problem.MostConstraints {
		return message.TooLarge.Refuse("linear", "has %d rules, but the limit is %d", len(a.Linear), problem.MostConstraints)
	}
	p := (*problem.Problem)(a.problem)
	names := formula.Names{Items: len(p.Mu), Find: a.meant, Example: p.Name(0)}
	if a.isNumbered = table.AreMadeUp(p.Names); a.isNumbered {
		names.Example = "x1"
	}
	for i, text := range a.Linear {
		row, err := formula.Parse(problem.Indexed("linear", i), text, names)
		if err != nil {
			return err
		}
		a.addRow(core.Constraint{Name: strings.TrimSpace(text), Weights: row.Weights, Min: row.Min, Max: row.Max})
	}
	return nil
}

// addRow takes weights in the person's units.
func (a *applier) addRow(row core.Constraint) {
	for j := range row.Weights {
		row.Weights[j] /= a.scale(j)
	}
	a.problem.Constraints = append(a.problem.Constraints, row)
}

// meant is [formula.Names.Find]. An item's own name comes before a sector's or a text column's.
func (a *applier) meant(name string) (m formula.Meant, err error) {
	found, folded := a.indices[name], fold(name)
	m.IsExact = found != nil
	if found == nil {
		found = a.folded[folded]
	}
	sector, isSector := a.sectors[folded]
	switch {
	case isSector && !m.IsExact:
		m.Items, err = a.extend(nil, "sectors", sector)
		m.Items = append([]int{}, m.Items...)
	case found != nil:
		m.Items, m.IsAmbiguous = found, len(found) > 1
		m.IsNumbering = a.isNumbered
	case a.isNumbered:
		if j := numbered(folded, len(a.problem.Mu)); j >= 0 {
			m.Items, m.IsExact = []int{j}, name != folded
		}
	default:
		// Any other name is no item's, which the caller says.
		m.Items, _ = a.extend(nil, "linear", a.dummiesOf(name))
	}
	return m, err
}

// numbered reads x3, x_3, x_{3}, x[3], x(3), x₃ or c as the third of some items. It is −1 for any other name.
func numbered(name string, items int) int {
	const letters = 26
	if len(name) == 1 && items <= letters && int(name[0]-'a') < items {
		return int(name[0] - 'a')
	}
	index, isNumbered := strings.CutPrefix(name, "x")
	index = strings.TrimPrefix(index, "_")
	if last := len(index) - 1; last > 1 && cell.In(index[:1]+index[last:], "[]|()|{}") {
		index = index[1:last]
	}
	place, err := strconv.ParseUint(strings.Map(func(c rune) rune {
		if c >= '₀' && c <= '₉' {
			return c - '₀' + '0'
		}
		return c
	}, index), 10, 31)
	if !isNumbered || err != nil || int(place) > items {
		return -1
	}
	return int(place) - 1
}

func (a *applier) addScores() error {
	for i, score := range a.Scores {
		field, name := problem.Indexed("scores", i), cmp.Or(score.Name, "score")
		if score.Min != nil && score.Max != nil && *score.Min > *score.Max {
			return message.RefuseAs(field, "group_floor_above_cap", name)
		}
		weights, err := a.scoresOf(field, name, score.Values)
		if err != nil {
			return err
		}
		a.addRow(core.Constraint{Name: name, Weights: weights, Min: score.Min, Max: score.Max})
	}
	return nil
}

func (a *applier) scoresOf(field, name string, values []meaning.ItemValue) ([]float64, error) {
	scores, isSettled := make([]float64, len(a.problem.Mu)), map[int]bool{}
	for _, own := range values {
		j, err := a.find(field, own.Item)
		switch {
		case err != nil:
			return nil, err
		case isSettled[j]:
			return nil, message.Ambiguous.Refuse(field, "%.40q has two values for %.40q", name, own.Item)
		case math.IsNaN(own.Value) || math.IsInf(own.Value, 0):
			return nil, message.OutOfRange.Refuse(field, "%.40q is %g for %.40q, but must be a finite number", name, own.Value, own.Item)
		}
		scores[j], isSettled[j] = own.Value, true
	}
	for _, j := range a.problem.Exclude {
		isSettled[j] = true
	}
	var lacking []string
	for j := range scores {
		if !isSettled[j] {
			lacking = append(lacking, (*problem.Problem)(a.problem).Name(j))
		}
	}
	if lacking != nil {
		return nil, message.RefuseAs(field, "scores_lacking", name, table.List(lacking))
	}
	return scores, nil
}
