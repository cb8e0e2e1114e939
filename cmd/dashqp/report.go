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
	"dashqp/internal/verdict"
)

// atCap is how near its cap a risk counts as at it, as a share.
const atCap = 1e-7

// report lays an answer out for a person.
func report(dataset *data.Dataset, a answer) string {
	lines := []string{verdictText(dataset, a), ""}
	if risk := realisedRisk(a.Figures); risk != nil && dataset.Meaning.Shrunk() {
		lead := fmt.Sprintf("On the file's own returns, the %s is %.3f%% %s.", riskName(dataset.Meaning), 100**risk, periodOf(a.Figures))
		if sharpe := a.Realised.Sharpe; dataset.Problem.Sharpe != nil && sharpe != nil {
			lead = fmt.Sprintf("On the file's own returns, the Sharpe ratio is %.3g.", *sharpe)
		}
		if dataset.Problem.MostReturn != nil && a.Return != nil {
			lead = fmt.Sprintf("The return is %.3f%% at an estimated %s of %.3f%%. %s", 100**a.Return, riskName(dataset.Meaning), 100**cmp.Or(a.TrackingError, a.Volatility), lead)
		}
		lines = slices.Insert(lines, 0, lead)
	}
	if a.Weights != nil {
		lines = append(append(lines, weightTable(a)...), "")
	}
	lines = append(lines, tradeTable(a.Trading)...)
	fact := func(label, value string) { lines = append(lines, factLine(label, value)) }
	if a.Conflict != nil {
		fact("conflict", conflictText(a.Result))
	}
	fact("input", describeInput(dataset))
	lines = append(lines, figureLines(dataset.Meaning, a.Figures)...)
	if dataset.Problem.MostReturn != nil {
		fact("cap", capText(dataset, a.Figures))
	}
	if a.Objective != nil {
		lines = append(lines, goalLines(dataset, *a.Objective)...)
		fact("objective", fmt.Sprintf("%.8g", *a.Objective))
	}
	if a.Bound != nil {
		fact("bound", fmt.Sprintf("%.8g", *a.Bound))
	}
	fact("status", fmt.Sprintf("%s (%s, %.2f s, %s)", a.Status, a.Method, a.Seconds, counted(a.Nodes, "node")))
	return strings.Join(append(lines, runnerUpLines(dataset, a)...), "\n") + "\n"
}

// conflictText calls the cap on risk by its flag. The other limits have the names that a result gives them.
func conflictText(result core.Result) string {
	names := slices.Clone(result.Conflict)
	if at := slices.Index(result.ConflictFields, "most_return"); at >= 0 {
		names[at] = flagsByField["most_return"]
	}
	return harmless(strings.Join(names, ", "))
}

func capText(dataset *data.Dataset, f data.Figures) string {
	limit := verdict.CapOf(dataset.Problem, dataset.Meaning)
	text := fmt.Sprintf("%s of at most %s %s", estimated(dataset.Meaning.Shrunk(), limit.Risk), rateText(limit.Value), limit.Period)
	if risk := cmp.Or(f.TrackingError, f.Volatility); risk != nil && *risk < limit.Value*(1-atCap) {
		text += ", which the answer does not reach"
	}
	return text
}

// goalLines state what was optimised, where costs make it differ from every other figure.
func goalLines(dataset *data.Dataset, objective float64) []string {
	measure := dataset.Meaning.Measure(dataset.Problem)
	if dataset.Meaning.TradeCost == nil || !strings.HasSuffix(measure.Name, "costs") {
		return nil
	}
	return []string{factLine("goal", nameOf(measure)+" "+quoted(measure, measure.Of(objective)))}
}

func factLine(label, value string) string { return fmt.Sprintf("%-10s %s", label, value) }

// weightTable lists the selected items, largest first. Names come last, where
// their width cannot upset the columns.
func weightTable(a answer) []string {
	result := a.Result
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

	heading, noun, values := "weight", "item", result.Weights
	if a.Coefficients != nil {
		heading, noun, values = "coefficient", "predictor", a.Coefficients
	}
	if a.RiskShares != nil {
		noun = "of the risk  " + noun
	}
	lines := []string{fmt.Sprintf("%12s  %s (%d of %d)", heading, noun, len(selected), len(values))}
	for _, item := range selected {
		label := itemName(result, item)
		if a.RiskShares != nil {
			label = fmt.Sprintf("%10.1f%%  %s", 100*a.RiskShares[item], label)
		}
		lines = append(lines, weightLine(values[item], label))
	}
	if a.Intercept != nil {
		lines = append(lines, weightLine(*a.Intercept, "(intercept)"))
	}
	return lines
}

func weightLine(value float64, name string) string {
	if size := math.Abs(value); size < leastFixedWeight || size >= mostFixedWeight {
		return fmt.Sprintf("%12.4e  %s", value, name)
	}
	return fmt.Sprintf("%12.6f  %s", value, name)
}

func itemName(result core.Result, item int) string {
	if item < len(result.Names) {
		return harmless(result.Names[item])
	}
	return strconv.Itoa(item + 1)
}

func describeInput(dataset *data.Dataset) string {
	s := dataset.Summary
	item, row := nouns(s)
	if isPlain(dataset) {
		item = "item"
	}
	text := fmt.Sprintf("%s, k = %d", counted(s.Assets, item), dataset.Problem.K)
	if s.Rows > 0 {
		text += "; " + counted(s.Rows, strings.TrimSpace(s.Frequency+" "+row))
	}
	for _, part := range [][2]string{
		{" read from ", s.Content}, {" in ", s.ValueColumn}, {", ", s.FirstDate}, {" to ", s.LastDate},
		{"; ", s.Estimator}, {"; tracking ", s.Benchmark}, {"; predicting ", s.Target},
	} {
		if part[1] != "" && s.Rows > 0 {
			text += part[0] + harmless(part[1])
		}
	}
	return text
}

// nouns are what a file's items and rows are called.
func nouns(s data.Summary) (item, row string) {
	switch s.Format {
	case "problem":
		return "item", "row"
	case "regression":
		return "predictor", "row"
	}
	return "asset", "return"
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
