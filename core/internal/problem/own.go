package problem

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"dashqp/internal/message"
)

// Labels calls visit with the place of each of p's rules, or of each row of one, and with a line that states it.
func (p *Problem) Labels(visit func(place, label string)) {
	for _, r := range rules {
		switch {
		case !r.isPresent(p):
		case r.rows != nil:
			for _, row := range r.rows(p) {
				visit(row.Field, row.label())
			}
		default:
			visit(r.field, r.labelIn(p))
		}
	}
}

func (r *rule) labelIn(p *Problem) string {
	if r.label != nil {
		return r.label(p)
	}
	return capitalised(r.words(p))
}

func rulePhrase(label string) string { return "the rule “" + label + "”" }

func (p *Problem) rowPhrase(row *Constraint) string {
	hasFloor, hasCap := isFinite(ValueOr(row.Min, math.Inf(-1))), isFinite(ValueOr(row.Max, math.Inf(1)))
	switch {
	case row.Name == "" || isRule(row.Name) || hasFloor == hasCap:
		return rulePhrase(p.rowLabel(row))
	case hasCap:
		return "the cap on " + row.Name
	}
	return "the floor on " + row.Name
}

func capitalised(words string) string { return strings.ToUpper(words[:1]) + words[1:] }

// Without is a shallow copy of p that lacks the rules and the rows at these places.
func (p *Problem) Without(places []string) (*Problem, error) {
	rest, found := *p, map[string]bool{}
	isLifted := func(place string) bool {
		found[place] = true
		return slices.Contains(places, place)
	}
	for _, r := range rules {
		if isLifted(r.field) {
			r.lift(&rest)
		}
	}
	// The rows come from p, so that a count keeps its minimum when another minimum buy is to follow.
	rest.Counts, rest.Constraints = keptRows(p.Counts, "counts", isLifted), keptRows(p.Constraints, "constraints", isLifted)
	for _, place := range places {
		if !found[place] {
			return nil, message.UnknownName.Refuse("lift", "the problem has no rule at %.40q", place)
		}
	}
	return &rest, nil
}

func keptRows[Row any](rows []Row, field string, isLifted func(place string) bool) (kept []Row) {
	for i, row := range rows {
		if !isLifted(Indexed(field, i)) && !isLifted(field) {
			kept = append(kept, row)
		}
	}
	return kept
}

// rowLabel leaves a name that is itself a rule as it is, and spells out a row that has none.
func (p *Problem) rowLabel(row *Constraint) string {
	if isRule(row.Name) {
		return row.Name
	}
	amount := p.Amount
	if slices.ContainsFunc(row.Weights, func(w float64) bool { return w != 0 && w != 1 }) {
		amount = plainAmount
	}
	name := cmp.Or(row.Name, p.sumWords(row.Weights))
	switch {
	case row.Min == nil && row.Max == nil:
		return name + ", with no limit"
	case row.Max == nil:
		return name + " ≥ " + amount(*row.Min)
	case row.Min == nil:
		return name + " ≤ " + amount(*row.Max)
	case *row.Min == *row.Max:
		return name + " = " + amount(*row.Max)
	}
	return amount(*row.Min) + " ≤ " + name + " ≤ " + amount(*row.Max)
}

func (p *Problem) sumWords(weights []float64) string {
	text, terms := "", 0
	for j, weight := range weights {
		if weight == 0 {
			continue
		}
		terms++
		if terms > mostNamesShown {
			return text + " + …"
		}
		sign := " + "
		if weight < 0 {
			sign, weight = " − ", -weight
		}
		if text += sign; weight != 1 {
			text += plainAmount(weight) + "·"
		}
		if p.Names == nil {
			text += "x"
		}
		text = strings.TrimPrefix(strings.TrimPrefix(text+p.Name(j), " + "), " ")
	}
	return cmp.Or(text, "0")
}

func (p *Problem) countLabel(count Count) string {
	items := cmp.Or(count.Name, p.listOf(count.Items))
	if count.Items == nil {
		items = "all items"
	}
	switch {
	case count.Min != nil && count.Max != nil:
		return fmt.Sprintf("Hold from %d to %d of %s", *count.Min, *count.Max, items)
	case count.Min != nil:
		return fmt.Sprintf("Hold at least %d of %s", *count.Min, items)
	case count.Max != nil:
		return fmt.Sprintf("Hold at most %d of %s", *count.Max, items)
	}
	return "Hold any number of " + items
}

// listOf is SomeNames with "and" before the last of a list that is whole.
func (p *Problem) listOf(items []int) string {
	if last := len(items) - 1; last > 0 && last < mostNamesShown {
		return p.SomeNames(items[:last]) + " and " + p.Name(items[last])
	}
	return p.SomeNames(items)
}
