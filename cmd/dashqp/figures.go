package main

import (
	"fmt"
	"strings"

	"dashqp/core"
	"dashqp/core/data"
)

// shownRunnersUp keeps the report to a screen. --json lists them all.
const shownRunnersUp = 3

// answer is a result with its figures in a person's terms. It marshals to the result file's JSON.
type answer struct {
	core.Result
	data.Figures
}

// newAnswer adds the figures of a file that says what its weights mean.
func newAnswer(dataset *data.Dataset, result core.Result) (a answer, err error) {
	a.Result = result
	a.Warnings = append(append([]string{}, dataset.Summary.Warnings...), result.Warnings...)
	if result.Objective != nil && result.Weights != nil && dataset.Summary.Format != "problem" {
		a.Figures, err = dataset.Meaning.Describe(dataset.Problem, result.Weights, *result.Objective)
	}
	return a, err
}

// figureLines lay out the figures that apply.
func figureLines(f data.Figures) (lines []string) {
	period := " a period, in-sample"
	if f.Yearly {
		period = " a year, in-sample"
	}
	for _, figure := range []struct {
		label, format, unit string
		value               *float64
		scale               float64
	}{
		{"return", "%.4g%%", period, f.Return, 100},
		{"volatility", "%.4g%%", period, f.Volatility, 100},
		{"Sharpe", "%.3g", period + ", with a risk-free rate of 0", f.Sharpe, 1},
		{"tracking", "%.4g%%", " error" + period, f.TrackingError, 100},
		{"RSS", "%.8g", "", f.RSS, 1},
		{"R²", "%.4f", ", in-sample", f.R2, 1},
		{"adj. R²", "%.4f", "", f.AdjustedR2, 1},
		{"BIC", "%.2f", "", f.BIC, 1},
	} {
		if figure.value != nil {
			lines = append(lines, factLine(figure.label, fmt.Sprintf(figure.format, *figure.value*figure.scale)+figure.unit))
		}
	}
	return lines
}

// runnerUpLines say how each of the next best selections differs from the answer.
func runnerUpLines(a answer) []string {
	if len(a.RunnersUp) == 0 || a.Objective == nil {
		return nil
	}
	heading, shift := "objective", 0.0
	if a.RSS != nil {
		heading, shift = "RSS", *a.RSS-*a.Objective
	}
	lines := []string{"", fmt.Sprintf("%14s  runners-up that the search met", heading)}
	for _, other := range a.RunnersUp[:min(len(a.RunnersUp), shownRunnersUp)] {
		chosen := map[int]bool{}
		var changes, added, removed []string
		for _, item := range other.Items {
			if chosen[item] = true; a.Weights[item] == 0 {
				added = append(added, itemName(a.Result, item))
			}
		}
		for item, weight := range a.Weights {
			if weight != 0 && !chosen[item] {
				removed = append(removed, itemName(a.Result, item))
			}
		}
		if added != nil {
			changes = append(changes, "with "+someOf(added))
		}
		if removed != nil {
			changes = append(changes, "without "+someOf(removed))
		}
		lines = append(lines, fmt.Sprintf("%14.8g  %s", other.Objective+shift, strings.Join(changes, "; ")))
	}
	return lines
}
