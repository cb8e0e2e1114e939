package main

import (
	"fmt"
	"math"
	"strings"

	"dashqp/core/data"
)

// standing sets an answer beside the bound, in the person's own quantity. They
// are rounded away from each other, so that the gap is never understated.
type standing struct {
	measure data.Measure
	value   string
	// bound is empty if it says nothing.
	bound string
}

func standingOf(measure data.Measure, objective float64, bound *float64, figures data.Figures) standing {
	value := measure.Of(objective)
	if figures.RSS != nil {
		value = *penalisedRSS(figures)
	}
	worse := 1.0
	if measure.Maximised {
		worse = -1
	}
	s := standing{measure: measure, value: roundedTowards(measure, value, worse)}
	if bound == nil {
		return s
	}
	best := worse * min(worse*measure.Of(*bound), worse*value)
	if best > 0 || !measure.NonNegative {
		s.bound = roundedTowards(measure, best, -worse)
	}
	return s
}

// roundedTowards rounds to +∞ if direction is 1, and to −∞ if it is −1.
func roundedTowards(measure data.Measure, value, direction float64) string {
	digits, format := plainDigits, "%.*g"
	if measure.Share {
		digits, format, value = shareDigits, "%.*g%%", 100*value
	}
	if measure.Maximised {
		digits = shareDigits
	}
	if value != 0 {
		unit := math.Pow(10, math.Floor(math.Log10(math.Abs(value)))+1-float64(digits))
		value = direction * unit * math.Ceil(direction*value/unit-roundingSlack)
	}
	return fmt.Sprintf(format, plainDigits, value)
}

// sentences say how far the answer may be from the best choice of k items.
func (s standing) sentences(k int, m data.Meaning) string {
	name := nameOf(s.measure)
	opening := strings.ToUpper(name[:1]) + name[1:] + " " + s.value
	if s.measure.Shrunk {
		opening += " (" + estimatorName(m) + ")"
	}
	switch {
	case s.bound == "":
		return opening + ". The bound says nothing yet about how much better a choice could be."
	case s.measure.Shrunk:
		return fmt.Sprintf("%s. By that estimate, no choice of %d can do better than %s.", opening, k, s.bound)
	}
	return fmt.Sprintf("%s. No choice of %d can do better than %s.", opening, k, s.bound)
}

// shortBound fits a progress line or a table.
func (s standing) shortBound() string {
	if s.bound == "" {
		return "no bound yet"
	}
	return "bound " + s.bound
}

func nameOf(measure data.Measure) string { return estimated(measure.Shrunk, measure.Name) }

// estimatorName names an estimator that shrinks, in a form that can stand before "estimate".
func estimatorName(m data.Meaning) string {
	if m.Estimator == "factor" {
		return "factor-model"
	}
	return "Ledoit-Wolf"
}

// estimated labels the figure of an estimator that shrinks.
func estimated(shrunk bool, name string) string {
	if shrunk {
		return "estimated " + name
	}
	return name
}

// realisedRisk is the counterpart of the risk that is minimised, or nil.
func realisedRisk(f data.Figures) *float64 {
	switch {
	case f.Realised == nil:
		return nil
	case f.Realised.TrackingError != nil:
		return f.Realised.TrackingError
	}
	return &f.Realised.Volatility
}

func riskName(m data.Meaning) string {
	if m.Benchmark != nil {
		return "tracking error"
	}
	return "volatility"
}
