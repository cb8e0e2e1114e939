package main

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"dashqp/core"
	"dashqp/core/data"
	"dashqp/internal/verdict"
)

// answer is a result with its figures in a person's terms.
type answer struct {
	core.Result
	data.Figures
}

// newAnswer adds the figures of a file that says what its weights mean.
func newAnswer(dataset *data.Dataset, result core.Result) (a answer, err error) {
	a.Result = result
	a.Warnings = append(append([]string{}, dataset.Summary.Warnings...), result.Warnings...)
	a.Messages = slices.Concat(dataset.Summary.Messages, result.Messages)
	switch {
	case result.Objective == nil || result.Weights == nil:
	case dataset.Summary.Format == "problem" && dataset.Problem.MostReturn == nil, isPlain(dataset):
		a.Trading = dataset.Meaning.Trade(dataset.Problem, result.Weights)
	default:
		a.Figures, err = dataset.Meaning.Describe(dataset.Problem, result.Weights, *result.Objective)
	}
	for _, message := range a.TradeMessages {
		a.Warnings, a.Messages = append(a.Warnings, message.Text), append(a.Messages, message)
	}
	return a, err
}

// isPlain reports whether neither the text nor the flags speak of risk and return.
func isPlain(dataset *data.Dataset) bool {
	m := dataset.Meaning
	return m.Plain && m.RiskFree == nil && !m.OwnMeans && dataset.Problem.Sharpe == nil && dataset.Problem.MostReturn == nil
}

func periodOf(f data.Figures) string {
	if f.Yearly {
		return "a year"
	}
	return "a period"
}

// figureLines lay out the figures that apply, those measured on the data first.
func figureLines(m data.Meaning, f data.Figures) (lines []string) {
	add := func(label, format string, value *float64, scale float64, note string) {
		if value != nil {
			lines = append(lines, factLine(label, spelled(format, value, scale)+note))
		}
	}
	const share = "%.3f%%"
	period := " " + periodOf(f)
	addRisks := func(source string, volatility, sharpe, tracking *float64) {
		add("volatility", share, volatility, 100, period+source)
		add("Sharpe", "%.3g", sharpe, 1, period+source+", with a risk-free rate of "+rateText(f.RiskFree))
		add("tracking", share, tracking, 100, " error"+period+source)
	}
	if r := f.Realised; r != nil {
		const inSample = ", in-sample"
		add("return", share, &r.Return, 100, period+inSample)
		addRisks(inSample, &r.Volatility, r.Sharpe, r.TrackingError)
		add("drawdown", share, &r.MaxDrawdown, 100, " at most"+inSample)
	} else if !m.OwnMeans {
		add("return", share, f.Return, 100, period+", from the file's means")
	}
	sharpe := f.Sharpe
	if m.OwnMeans {
		const own = ", by your expected returns"
		add("return", share, f.Return, 100, period+own)
		addRisks(own, nil, sharpe, nil)
		sharpe = nil
	}
	if m.Shrunk() {
		addRisks(", by the "+estimatorName(m)+" estimate", f.Volatility, sharpe, f.TrackingError)
	} else if f.Realised == nil {
		addRisks(", from the file's covariance", f.Volatility, sharpe, f.TrackingError)
	}
	if f.EqualWeight != nil {
		lines = append(lines, factLine("equal", "weights on every asset: "+performanceText(f.EqualWeight)))
	}
	add("RSS", "%.8g", f.RSS, 1, "")
	if f.Penalty != nil {
		add("penalty", "%.8g", f.Penalty, 1, fmt.Sprintf(", from a ridge of %g", m.Regression.Ridge))
	}
	add("R²", "%.4f", f.R2, 1, ", in-sample")
	add("adj. R²", "%.4f", f.AdjustedR2, 1, "")
	add("BIC", "%.2f", f.BIC, 1, "")
	add("AIC", "%.2f", f.AIC, 1, "")
	add("Cp", "%.2f", f.Cp, 1, "")
	if f.Rank != nil {
		lines = append(lines, factLine("rank", strconv.Itoa(*f.Rank)))
	}
	if f.RSS != nil {
		lines = append(lines, factLine("p-values", "none: they would be too small, since these rows also chose the predictors"))
	}
	return lines
}

func rateText(rate float64) string {
	if rate == 0 {
		return "0"
	}
	return fmt.Sprintf("%.6g%%", 100*rate)
}

func performanceText(p *data.Performance) string {
	text := fmt.Sprintf("return %.3f%%, volatility %.3f%%", 100*p.Return, 100*p.Volatility)
	if p.Sharpe != nil {
		text += fmt.Sprintf(", Sharpe %.3g", *p.Sharpe)
	}
	if p.TrackingError != nil {
		text += fmt.Sprintf(", tracking error %.3f%%", 100**p.TrackingError)
	}
	return text + fmt.Sprintf(", drawdown %.3f%%", 100*p.MaxDrawdown)
}

func runnerUpFigures(dataset *data.Dataset, other core.RunnerUp) data.Figures {
	weights := make([]float64, len(dataset.Problem.Mu))
	for i, item := range other.Items {
		weights[item] = other.Weights[i]
	}
	// The answer was described without error, and these weights have its shape.
	figures, _ := dataset.Meaning.Describe(dataset.Problem, weights, other.Objective)
	return figures
}

// runnerUpColumns are what answers are compared by: the realised risk where it is
// not what was minimised, and then what was.
func runnerUpColumns(dataset *data.Dataset, other core.RunnerUp) (titles, cells string) {
	p, m := dataset.Problem, dataset.Meaning
	figures := runnerUpFigures(dataset, other)
	add := func(title, cell string) {
		width := max(len(title), numberWidth)
		titles += fmt.Sprintf("%*s  ", width, title)
		cells += fmt.Sprintf("%*s  ", width, cell)
	}
	if m.Shrunk() {
		add(riskName(m), spelled("%.5g%%", realisedRisk(figures), 100))
	}
	measure := m.Measure(p)
	value := new(verdict.Value(measure, other.Objective, figures))
	if measure.Share {
		add(nameOf(measure), spelled("%.5g%%", value, 100))
	} else {
		add(nameOf(measure), spelled("%.8g", value, 1))
	}
	return titles, cells
}

// runnerUpLines say how each of the next best selections differs from the answer.
func runnerUpLines(dataset *data.Dataset, a answer) []string {
	if len(a.RunnersUp) == 0 || a.Objective == nil {
		return nil
	}
	titles, _ := runnerUpColumns(dataset, a.RunnersUp[0])
	proven, shown := 0, min(len(a.RunnersUp), shownRunnersUp)
	if a.Ranking != nil {
		proven, shown = max(0, a.Ranking.Proven-1), len(a.RunnersUp)
	}
	var lines []string
	for place, other := range a.RunnersUp[:shown] {
		switch place {
		case proven:
			lines = append(lines, "", titles+"runners-up that the search met")
		case 0:
			lines = append(lines, "", titles+"runners-up, proven to be the next best")
		}
		chosen := map[int]bool{}
		var changes, added, removed []string
		for _, item := range other.Items {
			chosen[item] = true
			if a.Weights[item] == 0 {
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
		_, cells := runnerUpColumns(dataset, other)
		lines = append(lines, cells+strings.Join(changes, "; "))
	}
	return lines
}
