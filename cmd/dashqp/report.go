package main

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"dashqp/core"
	"dashqp/core/data"
)

// report lays a result out for a person.
func report(dataset *data.Dataset, result core.Result) string {
	lines := []string{verdict(result), ""}
	if result.Weights != nil {
		lines = append(append(lines, weightTable(result)...), "")
	}
	fact := func(label, value string) { lines = append(lines, fmt.Sprintf("%-10s %s", label, value)) }
	fact("input", describeInput(dataset))
	if result.Objective != nil {
		fact("objective", fmt.Sprintf("%.8g", *result.Objective))
	}
	if result.Bound != nil {
		fact("bound", fmt.Sprintf("%.8g", *result.Bound))
	}
	fact("status", fmt.Sprintf("%s (%s, %.2f s, %s)", result.Status, result.Method, result.Seconds, counted(result.Nodes, "node")))
	return strings.Join(lines, "\n") + "\n"
}

// verdict says in plain words what the status means for this result.
func verdict(result core.Result) string {
	switch result.Status {
	case core.Optimal:
		return "Proven best."
	case core.ReducedOptimal:
		if rounds := len(result.Kept); rounds > 0 {
			return "Best among the " + counted(len(result.Kept[rounds-1]), "item") + " the filter kept."
		}
		return "Best among the items the filter kept."
	case core.Infeasible:
		return "No weights can meet the limits."
	case core.Unbounded:
		return "The objective falls without end: bound the weights."
	case core.TimeLimit:
		return "Time ran out. " + quality(result)
	case core.MemoryLimit:
		return "Memory ran out. " + quality(result)
	case core.Stopped:
		return "Stopped. " + quality(result)
	case core.Inaccurate:
		return "Rounding errors prevented a proof. " + quality(result)
	}
	return quality(result)
}

func quality(result core.Result) string {
	switch {
	case result.Weights == nil:
		return "No feasible answer was found."
	case result.Gap == nil:
		return "This is the best answer found; there may be better."
	default:
		return "Within " + percent(*result.Gap) + " of the best possible."
	}
}

// weightTable lists the selected items, largest first. Names come last, where
// their width cannot upset the columns.
func weightTable(result core.Result) []string {
	var selected []int
	for item, weight := range result.Weights {
		if weight != 0 {
			selected = append(selected, item)
		}
	}
	if len(selected) == 0 {
		return []string{"Every weight is 0."}
	}
	size := func(item int) float64 { return math.Abs(result.Weights[item]) }
	slices.SortStableFunc(selected, func(a, b int) int { return cmp.Compare(size(b), size(a)) })

	lines := []string{fmt.Sprintf("%12s  item (%d of %d)", "weight", len(selected), len(result.Weights))}
	for _, item := range selected {
		name, format := strconv.Itoa(item+1), "%12.6f  %s"
		if item < len(result.Names) {
			name = harmless(result.Names[item])
		}
		if size(item) < 1e-5 || size(item) >= 1e4 {
			format = "%12.4e  %s"
		}
		lines = append(lines, fmt.Sprintf(format, result.Weights[item], name))
	}
	return lines
}

func describeInput(dataset *data.Dataset) string {
	summary := dataset.Summary
	text := fmt.Sprintf("%s, k = %d", counted(summary.Assets, "item"), dataset.Problem.K)
	if summary.Rows > 0 {
		text += fmt.Sprintf("; %d returns, %s to %s; %s", summary.Rows, summary.FirstDate, summary.LastDate, summary.Estimator)
	}
	return text
}

func percent(share float64) string {
	if share >= 0.1 && share < 1e4 {
		return fmt.Sprintf("%.0f%%", 100*share)
	}
	return fmt.Sprintf("%.2g%%", 100*share)
}

func counted[N int | int64](count N, noun string) string {
	if count == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", count, noun)
}

// harmless replaces the characters with which text from a file could drive a
// terminal, start a line or reverse the direction of writing.
func harmless(text string) string {
	return strings.Map(func(c rune) rune {
		if unicode.In(c, unicode.Cc, unicode.Zl, unicode.Zp, unicode.Bidi_Control) {
			return unicode.ReplacementChar
		}
		return c
	}, text)
}
