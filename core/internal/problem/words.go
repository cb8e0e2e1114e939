package problem

import (
	"cmp"
	"fmt"
	"strings"
)

func (p *Problem) boundWords(one, many string, bounds []float64) string {
	if len(bounds) == 1 {
		return one + " of " + p.Amount(bounds[0])
	}
	return "the " + many
}

// RowWords state a row's range.
func (p *Problem) RowWords(name string, row *Constraint) string {
	switch low, high := p.Amount(ValueOr(row.Min, 0)), p.Amount(ValueOr(row.Max, 0)); {
	case isRule(name):
		return fmt.Sprintf("%q", name)
	case row.Max == nil:
		return fmt.Sprintf("%q at least %s", name, low)
	case row.Min == nil:
		return fmt.Sprintf("%q at most %s", name, high)
	default:
		return fmt.Sprintf("%q from %s to %s", name, low, high)
	}
}

// isRule reports whether a row's name states its range too, as "A + B <= 0.5" does. The = of Region=EU does not.
func isRule(name string) bool {
	return strings.ContainsAny(name, "≤≥") || strings.Contains(name, "<=") || strings.Contains(name, ">=") || strings.Contains(name, " = ")
}

// NameInWords is an item's name for a sentence that has numbers too.
func (p *Problem) NameInWords(item int) string {
	if item < len(p.Names) {
		return p.Names[item]
	}
	return "item " + p.Name(item)
}

func countWords(name string, count Count) string {
	switch {
	case count.Min != nil && count.Max != nil:
		return fmt.Sprintf("from %d to %d of %q", *count.Min, *count.Max, name)
	case count.Min != nil:
		return fmt.Sprintf("at least %d of %q", *count.Min, name)
	case count.Max != nil:
		return fmt.Sprintf("at most %d of %q", *count.Max, name)
	}
	return fmt.Sprintf("any number of %q", name)
}

// SomeNames names the first few items, and counts the rest.
func (p *Problem) SomeNames(items []int) string {
	var names []string
	for _, item := range items[:min(len(items), mostNamesShown)] {
		names = append(names, p.Name(item))
	}
	if len(items) > mostNamesShown {
		return fmt.Sprintf("%s and %d more", strings.Join(names, ", "), len(items)-mostNamesShown)
	}
	return strings.Join(names, ", ")
}

// Amount is in per cent where the weights are shares of a whole.
func (p *Problem) Amount(v float64) string {
	if ValueOr(p.Budget, 0) == 1 {
		return fmt.Sprintf("%.4g%%", 100*v)
	}
	return plainAmount(v)
}

func plainAmount(v float64) string { return fmt.Sprintf("%.6g", v) }

// NameOfField is the name of the constraint or count at that place, or else the field itself.
func (p *Problem) NameOfField(field string) string {
	for i, row := range p.Constraints {
		if field == Indexed("constraints", i) {
			return cmp.Or(row.Name, field)
		}
	}
	for i, count := range p.Counts {
		if field == Indexed("counts", i) {
			return cmp.Or(count.Name, field)
		}
	}
	return field
}
