package main

import (
	"cmp"
	"fmt"
	"math"
	"strings"

	"dashqp/core"
	"dashqp/core/data"
	"dashqp/core/explain"
)

const (
	// Two figures get as many significant digits as tell them apart, within these.
	fewestDigits, mostDigits = 4, 9
	// mostSwapped is how many items a sentence names before it counts the rest.
	mostSwapped = 5
)

// explanationText has a line for each rule and each item.
func explanationText(dataset *data.Dataset, r explain.Report) string {
	var lines []string
	measure := dataset.Meaning.Measure(dataset.Problem)
	if len(r.Rules) > 0 {
		lines = append(lines, "", "What each rule costs")
	}
	for _, rule := range r.Rules {
		line := "  Without " + rule.Phrase + ", " + outcomeText(measure, r.Result, rule.Outcome)
		switch {
		case rule.AtLimit != nil:
			line += " At its limit: " + someNames(r.Result.Names, rule.AtLimit) + "."
		case rule.Binding:
			line += " It is at its limit."
		case rule.Field == "most_return" && rule.Total != nil:
			line += fmt.Sprintf(" It has room, at %.4g%%.", 100*math.Sqrt(cmp.Or(dataset.Meaning.PeriodsPerYear, 1)*max(0, *rule.Total)))
		case rule.Total != nil:
			line += fmt.Sprintf(" It has room, at %.4g.", *rule.Total)
		}
		lines = append(lines, line+proofMark(r.Result, rule.Outcome))
	}
	if r.Result.Weights != nil {
		lines = append(lines, "", "Why each item is in or out")
		for _, item := range r.Items {
			lines = append(lines, "  "+itemText(measure, r.Result, item)+proofMark(r.Result, item.Outcome))
		}
	}
	for i, line := range lines {
		lines[i] = harmless(line) + "\n"
	}
	return strings.Join(lines, "")
}

func itemText(measure data.Measure, result core.Result, item explain.Item) string {
	text := "With "
	if item.Selected {
		text = "Without "
	}
	text += item.Name + ", " + outcomeText(measure, result, item.Outcome)
	if item.Drops != nil {
		text += " Out: " + someNames(result.Names, item.Drops) + "."
	}
	if item.Takes != nil {
		text += " In: " + someNames(result.Names, item.Takes) + "."
	}
	if item.HeldAtZero {
		text += " It would be held at a weight of 0."
	}
	return text
}

// outcomeText claims a difference only where both solves are proven.
func outcomeText(measure data.Measure, result core.Result, o explain.Outcome) string {
	name := nameOf(measure)
	switch {
	case o.Refusal != "":
		return "the problem cannot be posed (" + o.Refusal + ")."
	case o.Status == core.Infeasible:
		return "no answer meets the rules."
	case o.Status == core.Unbounded:
		return name + " would improve without end."
	case o.Objective == nil:
		return "no answer was found."
	case o.Change == nil:
		return "there is an answer, with " + name + " " + measuredText(measure, *o.Objective, fewestDigits) + "."
	}
	digits := fewestDigits
	for *o.Change != 0 && digits < mostDigits && measuredText(measure, *o.Objective, digits) == measuredText(measure, *result.Objective, digits) {
		digits++
	}
	other, own := measuredText(measure, *o.Objective, digits), measuredText(measure, *result.Objective, digits)
	switch {
	case !isProven(result, o):
		return "the best answer found has " + name + " " + other + ", against " + own + "."
	case *o.Change == 0:
		return name + " would stay at " + own + "."
	}
	return name + " would be " + other + " and not " + own + "."
}

func measuredText(measure data.Measure, objective float64, digits int) string {
	if measure.Share {
		return fmt.Sprintf("%#.*g%%", digits, 100*measure.Of(objective))
	}
	return fmt.Sprintf("%.*g", digits+2, measure.Of(objective))
}

func isProven(result core.Result, o explain.Outcome) bool {
	return o.Status == core.Infeasible || o.Status == core.Unbounded ||
		o.Status == core.Optimal && (result.Status == core.Optimal || o.Change == nil)
}

func proofMark(result core.Result, o explain.Outcome) string {
	if isProven(result, o) {
		return " [proven]"
	}
	return " [not proven]"
}

func someNames(names []string, items []int) string {
	var shown []string
	for _, item := range items[:min(len(items), mostSwapped)] {
		shown = append(shown, names[item])
	}
	if len(items) > mostSwapped {
		return fmt.Sprintf("%s and %d more", strings.Join(shown, ", "), len(items)-mostSwapped)
	}
	return strings.Join(shown, ", ")
}
