package verdict

import (
	"math"

	"dashqp/core"
	"dashqp/core/data"
)

const (
	// The significant digits of a percentage or a Sharpe ratio, of any other quantity, and of a gap.
	shareDigits, plainDigits, gapDigits = 3, 6, 2
	// capDigits are those of the least risk, which a person will want to type.
	capDigits = 4
	// roundingSlack, in units of the last digit, keeps a round number from being moved by its binary form.
	roundingSlack = 1e-9
)

// Standing sets an answer beside its bound, in the person's own quantity. Short of a
// proof they are rounded away from each other, so that no gap is understated.
type Standing struct {
	Value float64 `json:"value"`
	// Bound and Gap are nil where the bound says nothing. The gap of a proof is 0.
	Bound *float64 `json:"bound,omitempty"`
	Gap   *float64 `json:"gap,omitempty"`
}

// Value is an objective in the person's quantity. A regression's comes from its
// figures, since a small RSS has lost its digits in the objective.
func Value(measure data.Measure, objective float64, figures data.Figures) float64 {
	switch {
	case figures.RSS == nil:
		return measure.Of(objective)
	case figures.Penalty == nil:
		return *figures.RSS
	}
	return *figures.RSS + *figures.Penalty
}

// StandingOf is nil if there is no objective. The status is empty during a solve.
func StandingOf(measure data.Measure, objective, bound *float64, status core.Status, figures data.Figures) *Standing {
	if objective == nil {
		return nil
	}
	value, digits, worse := Value(measure, *objective, figures), plainDigits, 1.0
	if measure.Share || measure.Maximised {
		digits = shareDigits
	}
	if measure.Maximised {
		worse = -1
	}
	if status == core.Optimal {
		value = rounded(value, digits, math.Round)
		return &Standing{Value: value, Bound: &value, Gap: new(0.0)}
	}
	s := &Standing{Value: worse * rounded(worse*value, digits, up)}
	if bound == nil {
		return s
	}
	if best := worse * min(worse*measure.Of(*bound), worse*value); best > 0 || !measure.NonNegative {
		s.Bound, s.Gap = new(0-worse*rounded(-worse*best, digits, up)), new(rounded(math.Abs(value-best), gapDigits, up))
	}
	return s
}

func up(units float64) float64 { return math.Ceil(units - roundingSlack) }

func rounded(value float64, digits int, toWhole func(float64) float64) float64 {
	if value == 0 {
		return 0
	}
	unit := math.Pow(10, math.Floor(math.Log10(math.Abs(value)))+1-float64(digits))
	return unit * toWhole(value/unit)
}
